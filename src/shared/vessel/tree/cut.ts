import { nearestOnCurve } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import type { Branch } from './branch'

/** A cut names the branch whose centreline passes within this of it, so that it outlasts a change of the ids. */
const CUT_REACH_MM = 2

/** The point by which to cut a branch off: its tip, which no other branch shares. */
export function cutPointOf(branch: Branch): PointLps {
  return branch.end.to
}

/** The tree without the branch nearest to each cut, and without all that grows from those. The ids stay. */
export function withoutCuts(branches: readonly Branch[], cuts: readonly PointLps[]): Branch[] {
  const gone = new Set<number | null>()
  for (const cut of cuts) {
    const gapsMm = branches.map(({ points }) => nearestOnCurve(points, cut).distanceMm)
    const leastMm = Math.min(...gapsMm)
    if (leastMm <= CUT_REACH_MM) gone.add(branches[gapsMm.indexOf(leastMm)].id)
  }
  for (const { id, parent } of branches) if (gone.has(parent)) gone.add(id)
  return branches.filter(({ id }) => !gone.has(id))
}
