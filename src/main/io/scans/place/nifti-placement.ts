import type { Size3 } from '../../../../shared/volume/grid'
import type { SliceStack } from '../../../../shared/volume/slice-stack'
import { addScaled, distance, norm, scale, type Vec3 } from '../../../../shared/volume/vec3'
import type { NiftiFields } from '../check/nifti-fields'
import { assumedStack, RAS_TO_LPS, scaleEach, stackOf } from './placement'

const UNITS: Record<number, { name: string; mm: number } | undefined> = {
  1: { name: 'metres', mm: 1000 },
  3: { name: 'micrometres', mm: 0.001 }
}

/** Three steps and an origin, in RAS and the file's unit. */
type Columns = readonly (readonly number[])[]

/** Method 2 of nifti1.h: a rotation by the unit quaternion (a, b, c, d), with the third axis times qfac. */
function qformColumns(fields: NiftiFields): Columns {
  const given = fields.list('quaternion', 3)
  const squares = given.reduce((sum, part) => sum + part * part, 0)
  // As in the reference library, a half turn is told by an `a` that is 0 but for rounding.
  const halfTurn = 1 - squares < 1e-7
  const a = halfTurn ? 0 : Math.sqrt(1 - squares)
  const [b, c, d] = given.map((part) => (halfTurn ? part / Math.sqrt(squares) : part))
  const [x, y, z] = fields.list('pixdim', 3, 1).map(Math.abs)
  return [
    scale([a * a + b * b - c * c - d * d, 2 * (b * c + a * d), 2 * (b * d - a * c)], x),
    scale([2 * (b * c - a * d), a * a + c * c - b * b - d * d, 2 * (c * d + a * b)], y),
    scale([2 * (b * d + a * c), 2 * (c * d - a * b), a * a + d * d - b * b - c * c], fields.get('pixdim') < 0 ? -z : z),
    fields.list('qoffset', 3)
  ]
}

function sformColumns(fields: NiftiFields): Columns {
  return [0, 1, 2, 3].map((column) => [0, 4, 8].map((row) => fields.get('srow', row + column)))
}

/** How far apart two stacks put the same corner, at most. */
function greatestShiftMm(a: SliceStack, b: SliceStack): number {
  const corner = ({ originLps, steps, size }: SliceStack, bits: number): Vec3 =>
    steps.reduce((point, step, axis) => addScaled(point, step, ((bits >> axis) & 1) * (size[axis] - 1)), originLps)
  return Math.max(...Array.from({ length: 8 }, (_, bits) => distance(corner(a, bits), corner(b, bits))))
}

/** The sform if it is set and usable, else the qform, else the spacing alone. Analyze headers have only that. */
export function placeNifti(
  fields: NiftiFields,
  size: Size3,
  analyze: boolean
): { stack: SliceStack; placed: boolean; notices: string[] } {
  const unit = analyze ? undefined : UNITS[fields.get('units') & 7]
  const notices = unit ? [`The file's lengths are in ${unit.name}, and were turned into mm.`] : []
  const place = (form: 'sform' | 'qform', columns: Columns): SliceStack | undefined => {
    if (analyze || fields.get(`${form}Code`) <= 0) return undefined
    const [i, j, k, origin] = columns.map((column) => scaleEach(column, scale(RAS_TO_LPS, unit?.mm ?? 1)))
    const stack = stackOf(size, origin, [i, j, k])
    if (!stack) notices.push(`The header's ${form} describes no volume, and was ignored.`)
    return stack
  }
  const sform = place('sform', sformColumns(fields))
  const qform = place('qform', qformColumns(fields))
  if (sform && qform && greatestShiftMm(sform, qform) > Math.min(...sform.steps.map(norm)) / 2) {
    notices.push(
      `The header's sform and qform disagree by up to ${greatestShiftMm(sform, qform).toFixed(1)} mm. ` +
        'The sform was used; other programs may use the qform.'
    )
  }
  const stack = sform ?? qform
  if (stack) return { stack, placed: true, notices }
  const spacingMm = fields.list('pixdim', 3, 1).map((length) => length * (unit?.mm ?? 1))
  const assumed = assumedStack(size, spacingMm)
  return { stack: assumed.stack, placed: false, notices: [...notices, assumed.notice] }
}
