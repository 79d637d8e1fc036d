import { nearestOnCurve } from '../../volume/curve'
import { smoothCurve } from '../../volume/smooth-curve'
import { distance } from '../../volume/vec3'
import type { Roadside, Spot } from './roadside'
import type { Detour } from './rough-path'

/** A detour costs at most this many times as much as what it replaces. */
const MOST_COST_RATIO = 1.75
const MOST_DETOURS = 2
/** The ways from the two ends meet head on at a detour's via point: this far back, they are well apart. */
const HEAD_ON_MM = 5
/** Only so many spots are followed all the way, the cheapest first. */
const MOST_TRIES = 40
/** The line that is shown is smoothed over so many cells. */
const SMOOTHING_CELLS = 2

/** Other ways that are nearly as cheap as the path and lie in another vessel, the cheapest first. */
export function findDetours(roadside: Roadside): Detour[] {
  const { out, back, path, onPath } = roadside
  const detours: Detour[] = []
  let tries = 0
  for (const spot of roadside.spots) {
    if (spot.excess > (MOST_COST_RATIO - 1) * path.cost || detours.length === MOST_DETOURS) break
    const isFound = ({ points }: Detour): boolean =>
      nearestOnCurve(points, spot.point).distanceMm < out.radiusAt(spot.point) + HEAD_ON_MM
    if (detours.some(isFound) || !meetsHeadOn(roadside, spot)) continue
    if (tries++ === MOST_TRIES) break
    const [there, home] = [out, back].map(({ paths }) => paths.pathTo(spot.cell, (cell) => onPath.has(cell)))
    const replaced = out.paths.distanceAt(home[0]) - out.paths.distanceAt(there[0])
    const costRatio = 1 + spot.excess / replaced
    if (!(replaced > 0) || costRatio > MOST_COST_RATIO) continue
    const points = [...there, ...home.reverse().slice(1)].map((cell) => out.centreOf(cell))
    detours.push({ points: smoothCurve(points, () => SMOOTHING_CELLS), via: spot.point, costRatio })
  }
  return detours
}

/** Into a side branch, both ways come along the same line. */
function meetsHeadOn({ out, back }: Roadside, { cell, point }: Spot): boolean {
  const reachMm = Math.max(HEAD_ON_MM, out.radiusAt(point))
  const isFar = (other: number): boolean => distance(out.centreOf(other), point) > reachMm
  const [before, after] = [out, back].map(({ paths }) => out.centreOf(paths.pathTo(cell, isFar)[0]))
  return distance(before, after) > Math.sqrt(3) * reachMm
}
