import { toIndex, type Grid } from '../../volume/grid'
import { addScaled, cross, dot, scale, subtract, type Vec3 } from '../../volume/vec3'
import type { Ring, Tube } from './tubes'

/** A tube may end level with the slices if the cosine of its angle to their axis is at least this: 37°. */
const LEVEL_COSINE = 0.8

/** `square` to the vessel suits a mesh. `level` with the slices suits a mask, whose last slices are then whole. */
export type Ends = 'square' | 'level'

/** The plane at which a tube ends. */
export interface Cut {
  readonly point: Vec3
  readonly outwards: Vec3
}

/** A ring in mm from the scan's first corner, along its own axes, with the cuts that are near enough to trim it. */
export interface Hoop {
  readonly centre: Vec3
  readonly tangent: Vec3
  readonly u: Vec3
  readonly v: Vec3
  readonly radiiMm: readonly number[]
  readonly cuts: readonly Cut[]
}

export const map3 = (part: (axis: number) => number): Vec3 => [part(0), part(1), part(2)]

/** A hoop more stands at least `beyondMm` past each cut, so that the depth falls evenly through it. */
export function hoopsOf(tube: Tube, grid: Grid, ends: Ends, beyondMm: number): Hoop[] {
  const turned = (direction: Vec3): Vec3 => map3((axis) => dot(direction, grid.axes[axis]))
  const hoops = tube.map(({ centre, tangent, normal, radiiMm }: Ring): Hoop => {
    const index = toIndex(grid, centre)
    return {
      centre: map3((axis) => (index[axis] + 0.5) * grid.spacingMm[axis]),
      ...{ tangent: turned(tangent), u: turned(normal), v: turned(cross(tangent, normal)), radiiMm, cuts: [] }
    }
  })
  const [first, last] = [0, tube.length - 1].map((n) => {
    const outwards = scale(hoops[n].tangent, n === 0 ? -1 : 1)
    const radiusMm = Math.max(...tube[n].radiiMm)
    const cut = cutAt({ point: hoops[n].centre, outwards }, radiusMm, grid, ends)
    const cosine = dot(outwards, cut.outwards)
    const reachMm = (radiusMm * Math.sqrt(Math.max(1 - cosine ** 2, 0)) + beyondMm) / cosine
    return { cut, reachMm, alongMm: tube[n].alongMm, centre: addScaled(cut.point, outwards, reachMm), hoop: hoops[n] }
  })
  // A cut trims only its own end: an arch comes back through the plane of its start.
  const cutsAt = (alongMm: number): Cut[] =>
    [first, last].flatMap((end) => (Math.abs(alongMm - end.alongMm) <= end.reachMm ? end.cut : []))
  const beyond = ({ hoop, centre, alongMm }: typeof first): Hoop => ({ ...hoop, centre, cuts: cutsAt(alongMm) })
  return [beyond(first), ...hoops.map((hoop, n) => ({ ...hoop, cuts: cutsAt(tube[n].alongMm) })), beyond(last)]
}

/** A tube that runs across the slices takes in all of the slice that it ends in. At the scan's edge it ends flush. */
function cutAt({ point, outwards }: Cut, radiusMm: number, { size, spacingMm }: Grid, ends: Ends): Cut {
  const axis = outwards.findIndex((part) => Math.abs(part) >= LEVEL_COSINE)
  if (axis < 0) return { point, outwards }
  const sign = Math.sign(outwards[axis])
  const faceMm = (Math.floor(point[axis] / spacingMm[axis]) + (sign > 0 ? 1 : 0)) * spacingMm[axis]
  const toEdgeMm = sign > 0 ? size[axis] * spacingMm[axis] - faceMm : faceMm
  const isLevel = ends === 'level' || toEdgeMm < radiusMm * Math.sqrt(Math.max(1 - outwards[axis] ** 2, 0))
  return {
    point: addScaled(point, outwards, (faceMm - point[axis]) / outwards[axis]),
    outwards: isLevel ? map3((other) => (other === axis ? sign : 0)) : outwards
  }
}

/** How far a point lies before a cut: negative past it. */
export const beforeMm = (place: Vec3, { point, outwards }: Cut): number => dot(subtract(point, place), outwards)
