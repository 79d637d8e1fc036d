import { scale } from '../../../../shared/volume/vec3'
import type { VolumeDescription } from './description'

const NRRD_TYPES = { uint8: 'unsigned char', int16: 'short', uint16: 'unsigned short', float32: 'float' }
const META_TYPES = { uint8: 'MET_UCHAR', int16: 'MET_SHORT', uint16: 'MET_USHORT', float32: 'MET_FLOAT' }
/** MetaIO, which ITK reads with, has room for no longer a value. */
const META_VALUE_LENGTH = 250

export function nrrdHeader({ grid, type, modality, provenance }: VolumeDescription): Buffer {
  const steps = grid.axes.map((axis, n) => `(${scale(axis, grid.spacingMm[n]).join(',')})`)
  const lines = [
    'NRRD0004',
    `type: ${NRRD_TYPES[type]}`,
    'dimension: 3',
    'space: left-posterior-superior',
    `sizes: ${grid.size.join(' ')}`,
    `space directions: ${steps.join(' ')}`,
    'kinds: domain domain domain',
    'endian: little',
    'encoding: raw',
    'space units: "mm" "mm" "mm"',
    `space origin: (${grid.originLps.join(',')})`,
    ...(modality === 'unknown' ? [] : [`modality:=${modality}`]),
    `provenance:=${provenance.replaceAll('\\', '\\\\')}`
  ]
  return Buffer.from(`${lines.join('\n')}\n\n`)
}

export function metaImageHeader({ grid, type, modality, provenance }: VolumeDescription): Buffer {
  const parts = provenance.match(new RegExp(`.{1,${META_VALUE_LENGTH}}`, 'g')) ?? []
  const lines = [
    'ObjectType = Image',
    'NDims = 3',
    'BinaryData = True',
    'BinaryDataByteOrderMSB = False',
    'CompressedData = False',
    `TransformMatrix = ${grid.axes.flat().join(' ')}`,
    `Offset = ${grid.originLps.join(' ')}`,
    `ElementSpacing = ${grid.spacingMm.join(' ')}`,
    `DimSize = ${grid.size.join(' ')}`,
    'CoordinateSystem = LPS mm',
    ...(modality === 'unknown' ? [] : [`Modality = MET_MOD_${modality.toUpperCase()}`]),
    ...parts.map((part, index) => `Provenance${index === 0 ? '' : index + 1} = ${part}`),
    `ElementType = ${META_TYPES[type]}`,
    'ElementDataFile = LOCAL'
  ]
  return Buffer.from(`${lines.join('\n')}\n`)
}
