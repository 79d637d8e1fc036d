import type { Size3 } from '../../../../shared/volume/grid'
import { scale, type Vec3 } from '../../../../shared/volume/vec3'
import { cutShort, damaged, unsupported } from '../../files/faults'
import type { InputFile } from '../../files/input-file'
import type { SampleType } from '../load/samples'
import { stackOf } from '../place/placement'
import type { ArrayHeader, Placement } from './array-header'
import { HeaderFields, readLines } from './text-header'

// prettier-ignore
const TYPES: Record<string, SampleType> = {
  unsigned_char: 'uint8', char: 'int8', unsigned_short: 'uint16', short: 'int16', unsigned_int: 'uint32', int: 'int32',
  vtktypeuint64: 'uint64', vtktypeint64: 'int64', float: 'float32', double: 'float64', signed_char: 'int8',
  unsigned_long: 'uint64', long: 'int64'
}
const NO_AXES =
  'A VTK file does not say how it lies in the patient. As in ITK, LPS was assumed, so left and right may be swapped.'
const MOST_LINES = 64

/** The fields up to the first array, which is described as `type` and `components`, and the byte at which that starts. */
async function readFields(file: InputFile): Promise<{ fields: HeaderFields; start: number }> {
  const fields = new HeaderFields(file.name)
  let count = 0
  let start: number | undefined
  for (const { text, end } of await readLines(file)) {
    // The second line is a title, which may say anything.
    if (++count <= 2 || (text === '' && start === undefined)) continue
    const [word, ...rest] = text.split(/\s+/)
    const keyword = word.toUpperCase()
    if (start !== undefined) return { fields, start: keyword === 'LOOKUP_TABLE' ? end : start }
    if (keyword === 'DATASET' && rest[0]?.toUpperCase() !== 'STRUCTURED_POINTS') {
      throw unsupported(
        file.name,
        `it holds VTK's ${rest[0]?.slice(0, 30)}, which is no volume`,
        'Open the scan itself.'
      )
    }
    const arrays: Record<string, (string | undefined)[] | undefined> = {
      SCALARS: [rest[1], rest[2]],
      VECTORS: [rest[1], '3'],
      COLOR_SCALARS: ['unsigned_char', rest[1]]
    }
    const inField = fields.text('FIELD') !== undefined
    const array = inField ? [rest[2], rest[0]] : arrays[keyword]
    if (count > MOST_LINES || (array && fields.text('POINT_DATA') === undefined)) {
      throw unsupported(file.name, 'its first array is not one of point data', 'Save only the volume, as point data.')
    }
    fields.set(keyword, rest.join(' '))
    if (!array) continue
    fields.set('type', array[0] ?? '')
    fields.set('components', array[1] ?? '1')
    start = end
  }
  throw cutShort(file.name, 'it ends within its header')
}

function place(fields: HeaderFields, size: Size3): Placement {
  const spacing = fields.numbers('SPACING', 3) ?? fields.numbers('ASPECT_RATIO', 3)
  const [x, y, z] = fields.numbers('ORIGIN', 3) ?? [0, 0, 0]
  const rows = fields.numbers('DIRECTION', 9) ?? [1, 0, 0, 0, 1, 0, 0, 0, 1]
  const [i, j, k] = [0, 1, 2].map((n): Vec3 => scale([rows[n], rows[n + 3], rows[n + 6]], spacing?.[n] ?? 1))
  const stack = stackOf(size, [x, y, z], [i, j, k])
  if (!stack) throw damaged(fields.fileName, 'its SPACING and ORIGIN describe no volume')
  const notices = spacing ? [NO_AXES] : [NO_AXES, 'The file gives no spacing, so 1 mm was assumed.']
  return { stack, placed: true, unoriented: true, notices }
}

/** Reads the header of a legacy VTK file of structured points. Of several arrays, the first is the volume. */
export async function readVtkHeader(file: InputFile): Promise<ArrayHeader> {
  const { fields, start } = await readFields(file)
  const [width, height, depth] = fields.counts('DIMENSIONS', 3, 1)
  const [components] = fields.counts('components', 1, 1)
  const storedType = fields.choice('type', TYPES)
  const binary = fields.text('BINARY') !== undefined
  const asColours = fields.text('COLOR_SCALARS') !== undefined
  const colour = storedType === 'uint8' && (components === 3 || components === 4)
  const typeName = Object.keys(TYPES).find((name) => TYPES[name] === storedType)
  const slabHeader = (columns: number, rows: number): Buffer =>
    Buffer.from(
      `# vtk DataFile Version 3.0\nslab\nBINARY\nDATASET STRUCTURED_POINTS\nDIMENSIONS ${columns} ${rows} 1\n` +
        `SPACING 1 1 1\nORIGIN 0 0 0\nPOINT_DATA ${columns * rows}\nSCALARS values ${typeName} 1\nLOOKUP_TABLE default\n`
    )
  return {
    format: 'VTK',
    modality: 'unknown',
    ...place(fields, [width, height, depth]),
    sampleType: binary ? storedType : 'float64',
    bigEndian: binary,
    channels: colour ? components : 1,
    frameCount: colour ? 1 : components,
    frameAxis: colour || components === 1 ? 3 : 0,
    // As text, colours run from 0 to 1.
    rescale: asColours && !binary ? { slope: 255, intercept: 0 } : undefined,
    data: { file, encoding: binary ? 'raw' : 'text', start, skip: 0, followed: true },
    itk: { pipeline: 'vtk', slabHeader }
  }
}
