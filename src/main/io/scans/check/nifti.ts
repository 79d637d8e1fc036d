import { cutShort, damaged, unsupported } from '../../files/faults'
import { requireDataFile } from '../../files/companion'
import type { InputFile } from '../../files/input-file'
import { peek } from '../../files/random-reader'
import { bytesPerSample, type SampleType } from '../load/samples'
import type { ArrayData } from '../load/array-data'
import type { ArrayHeader } from './array-header'
import { HEADER_BYTES, NIFTI1_MAGIC_AT, NiftiFields } from './nifti-fields'
import { readNote } from './nifti-note'
import { placeNifti } from '../place/nifti-placement'

export const NIFTI_TYPES: Record<SampleType, number> = {
  uint8: 2,
  int16: 4,
  int32: 8,
  float32: 16,
  float64: 64,
  int8: 256,
  uint16: 512,
  uint32: 768,
  int64: 1024,
  uint64: 1280
}
const COLOUR_CHANNELS: Record<number, number | undefined> = { 128: 3, 2304: 4 }

/** Reads the header of NIfTI-1, NIfTI-2 or Analyze 7.5: one file or a pair, gzipped or not, in either byte order. */
export async function readNiftiHeader(file: InputFile, others: readonly InputFile[]): Promise<ArrayHeader> {
  const { head, gzipped } = peek(file)
  const fields = NiftiFields.of(head)
  if (!fields || head.length < HEADER_BYTES[fields.version]) throw cutShort(file.name, 'it ends within its header')
  const analyze = !/^n[+i][12]$/.test(fields.magic)
  if (analyze && /\.nii(\.gz)?$/i.test(file.name)) throw damaged(file.name, 'its header lacks the NIfTI mark')

  const rank = fields.get('dim')
  if (rank < 1 || rank > 7) throw damaged(file.name, `its header gives ${rank} dimensions`)
  // Some writers leave 0 for the dimensions that they do not use.
  const counts = fields.list('dim', rank, 1).map((count, axis) => (axis > 2 && count === 0 ? 1 : count))
  if (counts.some((count) => count < 1)) throw damaged(file.name, `its header gives a size of ${counts.join('x')}`)
  const [width, height = 1, depth = 1, ...further] = counts

  const code = fields.get('datatype')
  const channels = COLOUR_CHANNELS[code] ?? 1
  const sampleType =
    channels > 1 ? 'uint8' : (Object.keys(NIFTI_TYPES) as SampleType[]).find((type) => NIFTI_TYPES[type] === code)
  if (!sampleType) {
    throw unsupported(file.name, `its voxels (data type ${code}) are not plain numbers`, 'Save a magnitude image.')
  }
  const slope = fields.get('slope')
  const intercept = Number.isFinite(fields.get('intercept')) ? fields.get('intercept') : 0
  const scaled = channels === 1 && Number.isFinite(slope) && slope !== 0 && (slope !== 1 || intercept !== 0)
  const placement = placeNifti(fields, [width, height, depth], analyze)
  return {
    format: analyze ? 'Analyze' : `NIfTI-${fields.version}`,
    ...placement,
    ...readNote(fields, placement.stack),
    sampleType,
    bigEndian: !fields.littleEndian,
    channels,
    frameCount: further.reduce((product, count) => product * count, 1),
    frameAxis: 3,
    rescale: scaled ? { slope, intercept } : undefined,
    data: await locateData(file, fields, gzipped, others),
    itk:
      fields.version === 1
        ? { pipeline: 'nifti', slabHeader: (...size) => slabHeader(fields, sampleType, size) }
        : undefined
  }
}

function slabHeader({ littleEndian }: NiftiFields, type: SampleType, size: number[]): Buffer {
  const slab = new NiftiFields(Buffer.alloc(HEADER_BYTES[1] + 4), 1, littleEndian)
  slab.set('headerSize', HEADER_BYTES[1])
  slab.set('dim', 3, ...size, 1, 1, 1, 1, 1)
  slab.set('datatype', NIFTI_TYPES[type])
  slab.set('bitpix', 8 * bytesPerSample(type))
  slab.set('pixdim', 1, 1, 1, 1)
  slab.set('voxOffset', slab.bytes.length)
  slab.bytes.write('n+1', NIFTI1_MAGIC_AT)
  return slab.bytes
}

async function locateData(
  header: InputFile,
  fields: NiftiFields,
  gzipped: boolean,
  others: readonly InputFile[]
): Promise<ArrayData> {
  const offset = Math.floor(fields.get('voxOffset'))
  if (!Number.isSafeInteger(offset) || offset < 0) throw damaged(header.name, `its data are said to start at ${offset}`)
  if (fields.magic.startsWith('n+')) {
    const skip = Math.max(offset, HEADER_BYTES[fields.version] + 4)
    return { file: header, encoding: gzipped ? 'deflate' : 'raw', start: 0, skip }
  }
  const stem = header.name.replace(/\.\w+(\.gz)?$/i, '')
  const file = await requireDataFile(header, [`${stem}.img`, `${stem}.img.gz`], others)
  return { file, encoding: /\.gz$/i.test(file.name) ? 'deflate' : 'raw', start: 0, skip: offset }
}
