import { clamp } from '../../statistics'
import type { Curve } from '../../volume/curve'
import { toOffset, type Grid, type Size3 } from '../../volume/grid'
import { distance } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { boxAround, perAxis, type Box } from '../shape/cells'

/** The first box reaches this share of the points' distance beyond them, within the limits. */
const MARGIN_SHARE = 0.25
const LEAST_MARGIN_MM = 30
const MOST_MARGIN_MM = 50
/** A face that has to move goes out by this much at least, so that few rounds are needed. */
const LEAST_GROWTH_MM = 50

/** The first box in which to look for a path between two points. It holds the `known` ones too. */
export function firstBox(scan: Grid, from: Anchor, to: Anchor, widening = 1, known: Curve = []): Box {
  const marginMm = clamp(MARGIN_SHARE * distance(from.centre, to.centre), LEAST_MARGIN_MM, MOST_MARGIN_MM)
  return boxAround(
    scan,
    [from.centre, to.centre, ...known],
    widening * (marginMm + Math.max(from.radiusMm, to.radiusMm))
  )
}

/** The box with those faces moved out that `mayLead` names and the scan allows. Null if there are none. */
export function widerBox(scan: Grid, box: Box, mayLead: (axis: number, isHigh: boolean) => boolean): Box | null {
  const growth = (axis: number): number =>
    Math.ceil(Math.max(LEAST_GROWTH_MM / scan.spacingMm[axis], 0.4 * (box.high[axis] - box.low[axis])))
  const low = perAxis((axis) =>
    box.low[axis] > 0 && mayLead(axis, false) ? Math.max(box.low[axis] - growth(axis), 0) : box.low[axis]
  )
  const high = perAxis((axis) =>
    box.high[axis] < scan.size[axis] && mayLead(axis, true)
      ? Math.min(box.high[axis] + growth(axis), scan.size[axis])
      : box.high[axis]
  )
  return [0, 1, 2].some((axis) => low[axis] < box.low[axis] || high[axis] > box.high[axis]) ? { low, high } : null
}

/** The least that `value` gives for the cells on one face of a grid. */
export function leastOnFace(size: Size3, axis: number, isHigh: boolean, value: (cell: number) => number): number {
  const strides = [1, size[0], size[0] * size[1]]
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3]
  const first = toOffset(
    size,
    perAxis((other) => (other === axis && isHigh ? size[axis] - 1 : 0))
  )
  let least = Infinity
  for (let b = 0; b < size[v]; b++) {
    for (let a = 0; a < size[u]; a++) least = Math.min(least, value(first + a * strides[u] + b * strides[v]))
  }
  return least
}
