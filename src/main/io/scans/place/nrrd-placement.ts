import type { Size3 } from '../../../../shared/volume/grid'
import type { Vec3 } from '../../../../shared/volume/vec3'
import { damaged } from '../../files/faults'
import type { Placement } from '../check/array-header'
import { assumedStack, RAS_TO_LPS, scaleEach, stackOf } from './placement'
import type { HeaderFields } from '../check/text-header'

const SPACES_TO_LPS: [RegExp, Vec3][] = [
  [/^(left.?posterior.?superior(.?time)?|lpst?)$/i, [1, 1, 1]],
  [/^(right.?anterior.?superior(.?time)?|rast?)$/i, RAS_TO_LPS],
  [/^(left.?anterior.?superior(.?time)?|last?)$/i, [1, -1, 1]]
]
// prettier-ignore
const UNITS_MM: Record<string, number> = {
  '': 1, mm: 1, millimeter: 1, millimetre: 1, cm: 10, m: 1000, meter: 1000, metre: 1000, nm: 1e-6,
  um: 0.001, µm: 0.001, μm: 0.001, micron: 0.001, micrometer: 0.001, micrometre: 0.001
}

/** The vectors in a field, with undefined for `none` and for an axis through time. */
export function vectorsIn(fields: HeaderFields, name: string): (Vec3 | undefined)[] | undefined {
  const text = fields.text(name)
  if (text === undefined) return undefined
  const [rank] = fields.counts('space dimension', 1, 1, /time$|^[a-z]{3}t$/i.test(fields.text('space') ?? '') ? 4 : 3)
  return (text.match(/\([^()]*\)|\S+/g) ?? []).map((word) => {
    if (word.toLowerCase() === 'none') return undefined
    const parts = word.replace(/^\(|\)$/g, '').split(',')
    const [x, y = 0, z = 0, time = 0] = fields.parse(
      name,
      parts.map((part) => part.trim()),
      rank
    )
    const throughTime = name === 'space directions' && time !== 0 && x === 0 && y === 0 && z === 0
    return throughTime || [x, y, z].every(Number.isNaN) ? undefined : [x, y, z]
  })
}

/** `axes` are the file's axes that run through space. */
export function placeNrrd(fields: HeaderFields, size: Size3, axes: readonly number[], rank: number): Placement {
  const notices: string[] = []
  const unitsMm = (name: string, places: readonly number[]): number[] => {
    const units = fields.text(name)?.match(/"[^"]*"|\S+/g) ?? []
    return places.map((place) => {
      const unit = (units[place] ?? '')
        .toLowerCase()
        .replace(/"/g, '')
        .replace(/(?<=..)s$/, '')
      const known = Object.hasOwn(UNITS_MM, unit)
      if (!known) notices[0] = `The file's unit of length, "${unit.slice(0, 20)}", is unknown, and was taken as mm.`
      else if (UNITS_MM[unit] !== 1) notices[0] = `The file's lengths are in ${unit}, and were turned into mm.`
      return known ? UNITS_MM[unit] : 1
    })
  }
  const directions = vectorsIn(fields, 'space directions')
  if (!directions) {
    const spacings = fields.numbers('spacings', rank) ?? []
    const { stack, notice } = assumedStack(
      size,
      unitsMm('units', axes).map((mm, n) => mm * spacings[axes[n]])
    )
    return { stack, placed: false, notices: [...notices, notice] }
  }
  const flips = SPACES_TO_LPS.find(([name]) => name.test(fields.text('space') ?? ''))?.[1]
  const factors = scaleEach(unitsMm('space units', [0, 1, 2]), flips ?? [1, 1, 1])
  const [origin] = vectorsIn(fields, 'space origin') ?? []
  const [i, j, k] = [0, 1, 2].map((n) => scaleEach(directions[axes[n]] ?? [0, 0, 0], factors))
  const stack = stackOf(size, scaleEach(origin ?? [0, 0, 0], factors), [i, j, k])
  if (!stack) throw damaged(fields.fileName, 'its space directions and origin describe no volume')
  if (!flips) notices.push('The file names no patient space. LPS was assumed, so left and right may be swapped.')
  if (!origin) notices.push('The file gives no origin, so 0,0,0 was assumed.')
  return { stack, placed: true, unoriented: !flips, notices }
}
