import { InputError } from '../../../../shared/errors'
import { addScaled, cross, dot, normalize, scale, type Vec3 } from '../../../../shared/volume/vec3'
import { NIFTI_TYPES } from '../../scans/check/nifti'
import { HEADER_BYTES, NIFTI1_MAGIC_AT, NiftiFields } from '../../scans/check/nifti-fields'
import { writeNote } from '../../scans/check/nifti-note'
import { RAS_TO_LPS, scaleEach } from '../../scans/place/placement'
import { describeSize } from '../../files/limits'
import { bytesPerSample } from '../../scans/load/samples'
import type { VolumeDescription } from './description'

const SCANNER_COORDINATES = 1
const MILLIMETRES = 2
const DESCRIP = { at: 148, length: 79 }

/**
 * The parts b, c, d of the unit quaternion, with a >= 0, that turns x and y to these axes. Row n of the table is
 * 4 q[n] q, so the row with the greatest diagonal gives q most exactly (Shepperd's method).
 */
function quaternionOf(first: Vec3, second: Vec3): number[] {
  const x = normalize(first)
  const y = normalize(addScaled(second, x, -dot(second, x)))
  const z = cross(x, y)
  const rows = [
    [1 + x[0] + y[1] + z[2], y[2] - z[1], z[0] - x[2], x[1] - y[0]],
    [y[2] - z[1], 1 + x[0] - y[1] - z[2], x[1] + y[0], z[0] + x[2]],
    [z[0] - x[2], x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1]],
    [x[1] - y[0], z[0] + x[2], y[2] + z[1], 1 - x[0] - y[1] + z[2]]
  ]
  const diagonal = rows.map((row, n) => row[n])
  const best = rows[diagonal.indexOf(Math.max(...diagonal))]
  const length = Math.hypot(...best) * (best[0] < 0 ? -1 : 1)
  return best.slice(1).map((part) => part / length)
}

/** A NIfTI-1 header with the same geometry in its sform and qform, and its extension. */
export function niftiHeader({ grid, type, modality, provenance }: VolumeDescription): Buffer {
  const { size, spacingMm, originLps } = grid
  if (Math.max(...size) > 32767) {
    throw new InputError(`${describeSize(size)} voxels are too many along one axis for NIfTI. Write .nrrd or .mha.`)
  }
  const [i, j, k] = grid.axes.map((axis, n) => scale(axis, spacingMm[n]))
  const note = writeNote({ size, originLps, steps: [i, j, k] }, modality, provenance)
  const columns = [i, j, k, originLps].map((column) => scaleEach(column, RAS_TO_LPS))
  const bytes = Buffer.alloc(HEADER_BYTES[1] + 4)
  const fields = new NiftiFields(bytes, 1, true)
  fields.set('headerSize', HEADER_BYTES[1])
  fields.set('dim', 3, ...size, 1, 1, 1, 1)
  fields.set('datatype', NIFTI_TYPES[type])
  fields.set('bitpix', 8 * bytesPerSample(type))
  fields.set('pixdim', Math.sign(dot(cross(i, j), k)), ...spacingMm)
  fields.set('voxOffset', bytes.length + note.length)
  fields.set('slope', 1)
  fields.set('units', MILLIMETRES)
  fields.set('qformCode', SCANNER_COORDINATES)
  fields.set('sformCode', SCANNER_COORDINATES)
  fields.set('quaternion', ...quaternionOf(columns[0], columns[1]))
  fields.set('qoffset', ...columns[3])
  fields.set('srow', ...[0, 1, 2].flatMap((row) => columns.map((column) => column[row])))
  bytes.write(`RAS mm; ${provenance}`, DESCRIP.at, DESCRIP.length, 'latin1')
  bytes.write('n+1\0\x01', NIFTI1_MAGIC_AT, 'latin1')
  return Buffer.concat([bytes, note])
}
