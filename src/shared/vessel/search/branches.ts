import type { Curve } from '../../volume/curve'
import { distance } from '../../volume/vec3'
import type { CostField } from './cost-field'
import type { Roadside } from './roadside'
import type { SideBranch } from './rough-path'

/** Branches are looked for up to this far outside the path's tube. */
const MOST_GAP_MM = 12
/** The way into a branch never falls below this part of the branch's own share, as it would in the wall of a neighbour. */
const LEAST_OPENING = 0.75
/** Nor does it cross a valley deeper than this part of that share. */
const DEEPEST_VALLEY = 0.09
/** Nor anything this many times as bright as the lumen, such as cortex or calcium. */
const MOST_GLARE = 1.3

/** The vessels that open into the path's own, each once. */
export function findBranches(roadside: Roadside): SideBranch[] {
  const { out, back, onPath } = roadside
  const branches: SideBranch[] = []
  /** Cells outside the path's tube, on ways that have been followed. */
  const followed = new Set<number>()
  const isKnown = (cell: number): boolean => onPath.has(cell) || followed.has(cell)
  for (const spot of roadside.spots) {
    if (spot.gapMm > MOST_GAP_MM) continue
    // Of the ways from the two ends, the shorter leaves the path nearest to the mouth.
    const [cells] = [out, back].map(({ paths }) => paths.pathTo(spot.cell, isKnown)).sort((a, b) => a.length - b.length)
    const points = cells.map((cell) => out.centreOf(cell))
    const outside = points.findLastIndex((point) => roadside.gapTo(point) < 0) + 1
    const isNew = !followed.has(cells[0])
    for (const cell of cells.slice(outside)) followed.add(cell)
    if (!isOpen(out.field, points)) continue
    if (!isNew) {
      // A branch is followed as far as it is seen, since the lumen at a fork may be wider than the path's tube.
      const n = branches.findIndex((branch) => distance(branch.points[branch.points.length - 1], points[0]) === 0)
      if (n >= 0) branches[n] = { ...branches[n], points: [...branches[n].points, ...points.slice(1)] }
      continue
    }
    const radiusMm = out.radiusAt(spot.point)
    const mouth = points[outside]
    const isSame = (other: SideBranch): boolean =>
      other.points.some(
        (point) => roadside.gapTo(point) >= 0 && distance(point, mouth) < Math.max(radiusMm, other.radiusMm)
      )
    if (!branches.some(isSame)) branches.push({ points, radiusMm })
  }
  return branches
}

function isOpen({ cells, shape, shares }: CostField, way: Curve): boolean {
  const passed = way.map((point) => cells.cellAt(point))
  const level = Math.min(shape.share[passed[0]], shape.share[passed[passed.length - 1]])
  return passed.every(
    (cell) =>
      shape.share[cell] > LEAST_OPENING * level &&
      shape.share[cell] < MOST_GLARE * shares.bright &&
      shape.valley[cell] < DEEPEST_VALLEY * level
  )
}
