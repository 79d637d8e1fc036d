import { MODALITIES } from '../../../../shared/volume/volume'
import { cutShort, unsupported } from '../../files/faults'
import { requireDataFile } from '../../files/companion'
import type { InputFile } from '../../files/input-file'
import { bytesPerSample, type SampleType } from '../load/samples'
import type { ArrayData } from '../load/array-data'
import type { ArrayHeader, LayerSegment } from './array-header'
import { placeNrrd, vectorsIn } from '../place/nrrd-placement'
import { HeaderFields, readLines } from './text-header'

const TYPE_NAMES: Record<SampleType, string> = {
  uint8: 'uint8,uchar,unsigned char,uint8_t',
  int16: 'int16,short,short int,signed short,signed short int,int16_t',
  float32: 'float',
  float64: 'double',
  uint16: 'uint16,ushort,unsigned short,unsigned short int,uint16_t',
  int8: 'int8,signed char,int8_t',
  int32: 'int32,int,signed int,int32_t',
  uint32: 'uint32,uint,unsigned int,uint32_t',
  int64: 'int64,longlong,long long,long long int,signed long long,signed long long int,int64_t',
  uint64: 'uint64,ulonglong,unsigned long long,unsigned long long int,uint64_t'
}
const TYPES = Object.fromEntries(
  Object.entries(TYPE_NAMES).flatMap(([type, names]) => names.split(',').map((name) => [name, type as SampleType]))
)
const ENCODINGS = { raw: 'raw', gzip: 'deflate', gz: 'deflate', ascii: 'text', text: 'text', txt: 'text' } as const

/** Reads the header of an NRRD: .nrrd, or .nhdr with its data file. */
export async function readNrrdHeader(file: InputFile, others: readonly InputFile[]): Promise<ArrayHeader> {
  const fields = new HeaderFields(file.name)
  let headerEnd: number | undefined
  for (const { text, end } of await readLines(file)) {
    const [, name, custom, value] = /^([^#:][^:]*):(=?)(.*)$/.exec(text) ?? []
    if (name) fields.set(custom ? `${name}:=` : name, value)
    // An empty line ends the header where data follow. In a header alone, edited by hand, it need not.
    if (text === '' && !/\.nhdr$/i.test(file.name)) {
      headerEnd = end
      break
    }
  }
  const [rank] = fields.counts('dimension', 1, 1)
  const sizes = fields.counts('sizes', rank, 1)
  const kinds = fields.text('kinds')?.split(/\s+/) ?? []
  const axes = spatialAxes(fields, sizes, kinds)
  const further = [...sizes.keys()].filter((axis) => !axes.includes(axis) && sizes[axis] > 1)
  const colour = further[0] === 0 && /^(RGBA?|[34])-color$/i.test(kinds[0] ?? '') && sizes[0] >= 3
  const [frames, ...surplus] = further.slice(colour ? 1 : 0)
  if (axes.length === 0 || surplus.length > 0) {
    throw unsupported(file.name, `its ${rank} axes are not those of a volume`, 'Save one volume on its own.')
  }
  const [width, height = 1, depth = 1] = axes.map((axis) => sizes[axis])
  const storedType = fields.choice('type', TYPES)
  const length = sizes.reduce((product, count) => product * count, bytesPerSample(storedType))
  const data = await locateData(file, fields, headerEnd, length, others)
  const ordered = data.encoding !== 'text' && bytesPerSample(storedType) > 1
  const bigEndian = ordered && fields.choice('endian', { little: false, big: true })
  const slabHeader = (columns: number, rows: number): Buffer =>
    Buffer.from(
      `NRRD0004\ntype: ${TYPE_NAMES[storedType].split(',')[0]}\ndimension: 3\nsizes: ${columns} ${rows} 1\n` +
        `endian: ${bigEndian ? 'big' : 'little'}\nencoding: raw\n\n`
    )
  return {
    format: 'NRRD',
    modality: MODALITIES.find((name) => name === fields.text('modality:=')) ?? 'unknown',
    ...placeNrrd(fields, [width, height, depth], axes, rank),
    sampleType: data.encoding === 'text' ? 'float64' : storedType,
    bigEndian,
    channels: colour ? sizes[0] : 1,
    frameCount: sizes[frames] ?? 1,
    frameAxis: frames === undefined ? 3 : axes.filter((axis) => axis < frames).length,
    data,
    segments: segmentsIn(fields, sizes[frames] ?? 1),
    itk: { pipeline: 'nrrd', slabHeader }
  }
}

function segmentsIn(fields: HeaderFields, layerCount: number): LayerSegment[] {
  const segments: LayerSegment[] = []
  for (let n = 0; ; n++) {
    const [id, name, layer, value] = ['ID', 'Name', 'Layer', 'LabelValue'].map((key) =>
      fields.text(`Segment${n}_${key}:=`)
    )
    if ((id ?? name ?? layer ?? value) === undefined) return segments
    // Before Slicer 4.11, each had a layer to itself.
    const segment = {
      name: (name ?? id ?? '').replace(/\p{Cc}/gu, ' '),
      layer: Number(layer ?? (layerCount > 1 ? n : 0)),
      value: Number(value) || undefined
    }
    if (Number.isInteger(segment.layer) && segment.layer >= 0 && segment.layer < layerCount) segments.push(segment)
  }
}

/** The axes with a direction in space; failing that the first three with a spatial kind, or none, and a spacing. */
function spatialAxes(fields: HeaderFields, sizes: number[], kinds: string[]): number[] {
  const directions = vectorsIn(fields, 'space directions')
  if (directions && directions.length !== sizes.length) throw fields.wrong('space directions', 'one for each axis')
  const spatial = (axis: number): boolean =>
    directions ? directions[axis] !== undefined : /^(domain|space|none|\?+)$/i.test(kinds[axis] ?? 'none')
  const axes = [...sizes.keys()].filter(spatial)
  const spacings = directions || axes.length <= 3 ? undefined : fields.numbers('spacings', sizes.length)
  const spaced = axes.filter((axis) => Number.isFinite(spacings?.[axis]))
  return (spaced.length >= 3 ? spaced : axes).slice(0, 3)
}

async function locateData(
  header: InputFile,
  fields: HeaderFields,
  headerEnd: number | undefined,
  length: number,
  others: readonly InputFile[]
): Promise<ArrayData> {
  if (/^(bz|hex)/i.test(fields.required('encoding'))) {
    throw unsupported(header.name, `its encoding is ${fields.text('encoding')}`, 'Save it raw or with gzip.')
  }
  const encoding = fields.choice('encoding', ENCODINGS)
  const name = fields.text('data file')?.replace(/^"(.*)"$/, '$1')
  if (name && /^LIST\b|%\d*d\S*\s+-?\d/.test(name)) {
    throw unsupported(header.name, 'its data are spread over several files', 'Save it as one .nrrd file.')
  }
  let start = name ? 0 : headerEnd
  if (start === undefined) throw cutShort(header.name, 'it has a header, but neither data nor a "data file"')
  const file = name ? await requireDataFile(header, [name], others) : header
  const [lineSkip] = fields.counts('line skip', 1, 0, 0)
  if (lineSkip > 0) {
    const line = [...(await readLines(file, start))].at(lineSkip - 1)
    if (!line) throw cutShort(file.name, 'it ends within the lines to be skipped')
    start += line.end
  }
  const [skip] = fields.counts('byte skip', 1, encoding === 'text' ? 0 : -1, 0)
  if (skip < 0 && encoding === 'raw')
    return { file, encoding, start: Math.max(start, file.size - length), skip: 0, last: true }
  return encoding === 'deflate' ? { file, encoding, start, skip } : { file, encoding, start: start + skip, skip: 0 }
}
