import { toPatient, fromOffset, voxelCount, type Grid } from '../../src/shared/volume/grid'
import { scale } from '../../src/shared/volume/vec3'
import { field } from './dicom-files'

/** Oblique, left-handed and anisotropic. */
// prettier-ignore
export const GRID: Grid = {
  size: [5, 4, 3], spacingMm: [2.5, 5, 2], originLps: [-5, 4, 10], axes: [[0.6, 0.8, 0], [-0.8, 0.6, 0], [0, 0, -1]]
}
export const STEPS = GRID.axes.map((axis, n) => scale(axis, GRID.spacingMm[n]))
export const fieldOn = (grid: Grid) =>
  Int16Array.from({ length: voxelCount(grid.size) }, (_, n) =>
    Math.round(field(toPatient(grid, fromOffset(grid.size, n))))
  )
export const VALUES = fieldOn(GRID)
export const RAW = Buffer.from(VALUES.buffer)

/** Offset and type in NIfTI-1, then in NIfTI-2. */
const PLACES = {
  sizeof_hdr: [0, 'Int32', 0, 'Int32'],
  dim: [40, 'Int16', 16, 'BigInt64'],
  datatype: [70, 'Int16', 12, 'Int16'],
  pixdim: [76, 'Float32', 104, 'Float64'],
  vox_offset: [108, 'Float32', 168, 'BigInt64'],
  scl: [112, 'Float32', 176, 'Float64'],
  xyzt_units: [123, 'Int8', 500, 'Int32'],
  codes: [252, 'Int16', 344, 'Int32'],
  quatern: [256, 'Float32', 352, 'Float64'],
  srow: [280, 'Float32', 400, 'Float64']
} as const
type NiftiChanges = Partial<Record<keyof typeof PLACES, number[]>>

export const SROW = [-1, -1, 1].flatMap((flip, row) => [...STEPS, GRID.originLps].map((column) => flip * column[row]))

/** A header for `VALUES`, with `GRID` in both sform and qform. */
export function niftiHeader(changes: NiftiChanges = {}, { version = 1, big = false, pair = false } = {}) {
  const length = version === 1 ? 348 : 540
  const fields = {
    ...{ sizeof_hdr: [length], dim: [3, ...GRID.size], datatype: [4], vox_offset: [pair ? 0 : length + 4] },
    ...{ pixdim: [-1, ...GRID.spacingMm], codes: [1, 1], quatern: [0, 0, -Math.sqrt(0.8), 5, -4, 10], srow: SROW },
    ...changes
  }
  const bytes = Buffer.alloc(length + 4)
  const view = new DataView(bytes.buffer)
  for (const [name, values] of Object.entries(fields)) {
    const [offset, type] = PLACES[name as keyof typeof PLACES].slice(2 * version - 2) as [number, 'Int16' | 'BigInt64']
    values.forEach((value, n) => {
      const at = offset + (n * Number(type.replace(/\D/g, ''))) / 8
      if (type === 'BigInt64') view.setBigInt64(at, BigInt(value), !big)
      else view[`set${type}`](at, value, !big)
    })
  }
  bytes.write(`n${pair ? 'i' : '+'}${version}`, version === 1 ? 344 : 4)
  return bytes
}

export const nifti = (changes?: NiftiChanges, data: ArrayBufferView = RAW) =>
  Buffer.concat([niftiHeader(changes), new Uint8Array(data.buffer, data.byteOffset, data.byteLength)])

const lines = (fields: Record<string, string>, mark: string) =>
  Object.entries(fields)
    .map(([name, value]) => `${name}${mark}${value}\n`)
    .join('')

export function nrrdHeader(changes: Record<string, string> = {}) {
  const geometry = {
    space: 'left-posterior-superior',
    'space directions': STEPS.map((step) => `(${step})`).join(' '),
    'space origin': `(${GRID.originLps})`
  }
  const fields = {
    type: 'short',
    dimension: '3',
    sizes: '5 4 3',
    ...geometry,
    endian: 'little',
    encoding: 'raw',
    ...changes
  }
  return `NRRD0004\n# A comment: ignored\n${lines(fields, ': ')}\n`
}

export function metaHeader(changes: Record<string, string> = {}, ElementDataFile = 'LOCAL') {
  const geometry = { TransformMatrix: GRID.axes.flat().join(' '), Offset: '-5 4 10', ElementSpacing: '2.5 5 2' }
  const fields = {
    ObjectType: 'Image',
    NDims: '3',
    ...geometry,
    DimSize: '5 4 3',
    ElementType: 'MET_SHORT',
    ...changes
  }
  return lines({ ...fields, ElementDataFile }, ' = ')
}

export const withData = (header: string, data: Uint8Array | string = RAW) =>
  Buffer.concat([Buffer.from(header), Buffer.from(data)])
