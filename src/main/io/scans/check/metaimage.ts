import type { Size3 } from '../../../../shared/volume/grid'
import { scale, type Vec3 } from '../../../../shared/volume/vec3'
import type { Modality } from '../../../../shared/volume/volume'
import { damaged, unsupported } from '../../files/faults'
import { requireDataFile } from '../../files/companion'
import type { InputFile } from '../../files/input-file'
import { bytesPerSample, type SampleType } from '../load/samples'
import type { ArrayHeader, Placement } from './array-header'
import { assumedStack, stackOf } from '../place/placement'
import { statedUnit } from '../place/units'
import { HeaderFields, readLines } from './text-header'

const TYPES: Record<string, SampleType> = {
  met_uchar: 'uint8',
  met_char: 'int8',
  met_ushort: 'uint16',
  met_short: 'int16',
  met_uint: 'uint32',
  met_int: 'int32',
  met_ulong: 'uint32',
  met_long: 'int32',
  met_ulong_long: 'uint64',
  met_long_long: 'int64',
  met_float: 'float32',
  met_double: 'float64'
}
const typeName = (type: SampleType): string | undefined =>
  Object.keys(TYPES)
    .find((name) => TYPES[name] === type)
    ?.toUpperCase()
const FLAGS = { true: true, false: false, t: true, f: false, 1: true, 0: false }
const MODALITIES: Record<string, Modality | undefined> = { MET_MOD_CT: 'CT', MET_MOD_MR: 'MR', MET_MOD_OTHER: 'other' }

/** Reads the header of a MetaImage: .mha, or .mhd with its data file. */
export async function readMetaImageHeader(file: InputFile, others: readonly InputFile[]): Promise<ArrayHeader> {
  const fields = new HeaderFields(file.name)
  let headerEnd = 0
  for (const { text, end } of await readLines(file)) {
    const [, name, value] = /^(\w+)\s*[=:](.*)$/.exec(text) ?? []
    if (name) fields.set(name, value)
    headerEnd = end
    if (fields.text('ElementDataFile')?.toUpperCase() === 'LOCAL') break
  }
  fields.choice('ObjectType', { image: true }, true)
  const [rank] = fields.counts('NDims', 1, 1)
  if (rank > 4) throw fields.wrong('NDims', 'at most 4')
  const [width, height = 1, depth = 1, times = 1] = fields.counts('DimSize', rank, 1)
  const [components] = fields.counts('ElementNumberOfChannels', 1, 1, 1)
  fields.set('ElementType', fields.required('ElementType').replace(/_ARRAY$/i, ''))
  const storedType = fields.choice('ElementType', TYPES)
  const colour = storedType === 'uint8' && (components === 3 || components === 4)
  if (times > 1 && components > 1 && !colour) {
    throw unsupported(file.name, 'it has both time points and channels', 'Save one channel on its own.')
  }

  const dataName = fields.required('ElementDataFile').replace(/^"(.*)"$/, '$1')
  if (/^LIST\b|%\d*d\S*\s+\d/.test(dataName)) {
    throw unsupported(file.name, 'its data are spread over several files', 'Save it as one .mha file.')
  }
  const local = dataName.toUpperCase() === 'LOCAL'
  const dataFile = local ? file : await requireDataFile(file, [dataName], others)
  const binary = fields.choice('BinaryData', FLAGS, true)
  const encoding = !binary ? 'text' : fields.choice('CompressedData', FLAGS, false) ? 'deflate' : 'raw'
  const [headerSize] = fields.counts('HeaderSize', 1, -1, 0)
  if (headerSize < 0 && encoding !== 'raw') throw fields.wrong('HeaderSize', '0 or more for packed data')
  const length = width * height * depth * times * components * bytesPerSample(storedType)
  const start = headerSize < 0 ? dataFile.size - length : headerSize || (local ? headerEnd : 0)
  const [slope = 1] = fields.numbers('ElementToIntensityFunctionSlope', 1) ?? []
  const [intercept = 0] = fields.numbers('ElementToIntensityFunctionOffset', 1) ?? []
  const bigEndian = fields.choice('BinaryDataByteOrderMSB', FLAGS, fields.choice('ElementByteOrderMSB', FLAGS, false))
  const slabHeader = (columns: number, rows: number): Buffer =>
    Buffer.from(
      `ObjectType = Image\nNDims = 3\nBinaryData = True\nBinaryDataByteOrderMSB = ${bigEndian ? 'True' : 'False'}\n` +
        `DimSize = ${columns} ${rows} 1\nElementType = ${typeName(storedType)}\nElementDataFile = LOCAL\n`
    )
  return {
    format: 'MetaImage',
    modality: MODALITIES[fields.text('Modality')?.toUpperCase() ?? ''] ?? 'unknown',
    ...place(fields, [width, height, depth], rank),
    sampleType: binary ? storedType : 'float64',
    bigEndian: binary && bigEndian,
    channels: colour ? components : 1,
    frameCount: colour ? times : times * components,
    frameAxis: colour || components === 1 ? 3 : 0,
    rescale: slope !== 1 || intercept !== 0 ? { slope, intercept } : undefined,
    data: { file: dataFile, encoding, start, skip: 0, last: headerSize < 0 },
    itk: { pipeline: 'meta', slabHeader }
  }
}

/** As ITK has it: LPS, with each axis' direction in turn. `AnatomicalOrientation` is a label and places nothing. */
function place(fields: HeaderFields, size: Size3, rank: number): Placement {
  const firstOf = (names: string[], count: number, spare: boolean): number[] | undefined =>
    names.map((name) => fields.numbers(name, count, spare)).find(Boolean)
  const { mm: unitMm, notices } = statedUnit(fields.text('DistanceUnits'))
  const spacing = firstOf(['ElementSpacing', 'ElementSize'], rank, true)?.map((length) => length * unitMm)
  const origin = firstOf(['Offset', 'Origin', 'Position'], rank, true)?.map((length) => length * unitMm)
  const matrix = firstOf(['TransformMatrix', 'Orientation', 'Rotation'], rank * rank, false)
  if (!origin && !matrix) {
    const { stack, notice } = assumedStack(size, spacing ?? [])
    return { stack, placed: false, notices: [...notices, notice] }
  }
  const vector = (values: number[] = []): Vec3 => [values[0] ?? 0, values[1] ?? 0, values[2] ?? 0]
  const [i, j, k] = [0, 1, 2].map((axis) => {
    const own = [0, 1, 2].map((other) => Number(other === axis))
    return scale(
      vector(axis < rank && matrix ? matrix.slice(axis * rank, (axis + 1) * rank) : own),
      spacing?.[axis] ?? 1
    )
  })
  const stack = stackOf(size, vector(origin), [i, j, k])
  if (!stack) throw damaged(fields.fileName, 'its ElementSpacing, Offset and TransformMatrix describe no volume')
  if (!spacing) notices.push('The file gives no spacing, so 1 mm was assumed.')
  // "RAI" is MetaImage's word for axes that run along L, P and S.
  const label = fields.text('AnatomicalOrientation')?.toUpperCase().slice(0, 4)
  const unoriented = !matrix && label !== 'RAI'
  if (unoriented) {
    const ignored =
      label && /^[A-Z]+$/.test(label) ? `, and as in ITK its AnatomicalOrientation (${label}) places nothing` : ''
    notices.push(`The file has no TransformMatrix${ignored}. LPS axes were assumed, so left and right may be swapped.`)
  }
  return { stack, placed: true, unoriented, notices }
}
