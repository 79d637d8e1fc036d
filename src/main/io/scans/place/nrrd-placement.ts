import type { Size3 } from '../../../../shared/volume/grid'
import type { Vec3 } from '../../../../shared/volume/vec3'
import { damaged } from '../../files/faults'
import type { Placement } from '../check/array-header'
import { assumedStack, RAS_TO_LPS, scaleEach, stackOf } from './placement'
import { statedUnit } from './units'
import type { HeaderFields } from '../check/text-header'

const SPACES_TO_LPS: [RegExp, Vec3][] = [
  [/^(left.?posterior.?superior(.?time)?|lpst?)$/i, [1, 1, 1]],
  [/^(right.?anterior.?superior(.?time)?|rast?)$/i, RAS_TO_LPS],
  [/^(left.?anterior.?superior(.?time)?|last?)$/i, [1, -1, 1]]
]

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
      const unit = statedUnit(units[place])
      if (unit.notices.length > 0) notices[0] = unit.notices[0]
      return unit.mm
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
