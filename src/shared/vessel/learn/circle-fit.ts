import { clamp, median, solveLinear } from '../../statistics'
import { isFound, type Wall } from './wall'

/** A circle in a plane: its centre is `x` mm along the normal and `y` mm along tangent x normal. */
export interface Circle {
  readonly x: number
  readonly y: number
  readonly radiusMm: number
  /** The share of the rays whose wall lies on it. */
  readonly support: number
}

/** A circle needs a wall on this share of the rays, a radius of so many voxels, and its centre within so many radii. */
const LEAST_FOUND = 0.35
export const LEAST_RADIUS_VOXELS = 0.1
const MOST_SHIFT_RADII = 1.3
/** How far off the circle a wall may lie, in each round: a share of the radius, and this share of a voxel. */
const LOOSENESS = [0.6, 0.4, 0.25, 0.15, 0.12, 0.12]
export const SLACK_VOXELS = 0.15
/** A wall inside the circle is allowed this many times that, and one within this many times supports it. */
const INSIDE_SLACK = 3
const SUPPORT_SLACK = 2.5
/** This share of the weight holds the centre back, for a wall that is seen on one side only. */
const DAMPING = 0.04
/** An ellipse begins to be flat, and is wholly so, at these ratios of its axes. */
const FLAT_ASPECT = [1.3, 1.7]
/** Walls are wholly an ellipse, and not at all, at these misfits, as shares of its size. */
const MISFIT = [0.06, 0.1]

/**
 * The circle that fits the walls, by reweighted least squares. Walls far outside it, where a ray has run into a
 * branch or a neighbour, count for little, so it tends to the inscribed circle. Null if too few rays found a wall.
 */
function fitCircle(walls: readonly Wall[], voxelMm: number): Circle | null {
  const found: { x: number; y: number; mm: number }[] = []
  walls.forEach((wall, ray) => {
    const angle = (2 * Math.PI * ray) / walls.length
    if (isFound(wall)) found.push({ x: wall.mm * Math.cos(angle), y: wall.mm * Math.sin(angle), mm: wall.mm })
  })
  let [x, y, radiusMm] = [0, 0, median(found.map((point) => point.mm))]
  if (found.length < LEAST_FOUND * walls.length || !(radiusMm > LEAST_RADIUS_VOXELS * voxelMm)) return null
  let support = 0
  for (const looseness of LOOSENESS) {
    const slackMm = looseness * radiusMm + SLACK_VOXELS * voxelMm
    let [xx, xy, yy, sx, sy, sum, ex, ey, e] = [0, 0, 0, 0, 0, 0, 0, 0, 0]
    support = 0
    for (const point of found) {
      const mm = Math.sqrt((point.x - x) ** 2 + (point.y - y) ** 2) || 1e-9
      const cos = (point.x - x) / mm
      const sin = (point.y - y) / mm
      const excess = mm - radiusMm
      const weight = 1 / (1 + (excess / (excess > 0 ? slackMm : INSIDE_SLACK * slackMm)) ** 2)
      xx += weight * cos * cos
      xy += weight * cos * sin
      yy += weight * sin * sin
      sx += weight * cos
      sy += weight * sin
      sum += weight
      ex += weight * cos * excess
      ey += weight * sin * excess
      e += weight * excess
      if (Math.abs(excess) < SUPPORT_SLACK * slackMm) support += 1 / walls.length
    }
    const damping = DAMPING * sum
    const [dx, dy, growth] = solveLinear([
      [xx + damping, xy, sx, ex],
      [xy, yy + damping, sy, ey],
      [sx, sy, sum, e]
    ])
    x += dx
    y += dy
    radiusMm += growth
  }
  return radiusMm > 0 && Math.hypot(x, y) < MOST_SHIFT_RADII * radiusMm ? { x, y, radiusMm, support } : null
}

/**
 * The middle of the lumen. A circle would settle anywhere in a flattened one, so the more clearly the walls are a flat
 * ellipse, the more its centre counts.
 */
export function fitMiddle(walls: readonly Wall[], voxelMm: number, mostFlatness = 1): Circle | null {
  const circle = fitCircle(walls, voxelMm)
  const { x, y, ...oval } = fitOval(walls)
  const flatness = Math.min(oval.flatness, mostFlatness)
  if (!circle || flatness === 0) return circle
  const towards = (from: number, to: number): number => from + flatness * (to - from)
  return {
    x: towards(circle.x, x),
    y: towards(circle.y, y),
    radiusMm: circle.radiusMm,
    support: towards(circle.support, 1)
  }
}

/** The centre of the area inside the walls, and how clearly, from 0 to 1, they are an ellipse that is far from round. */
export function fitOval(walls: readonly Wall[]): { x: number; y: number; flatness: number } {
  if (!walls.every(isFound)) return { x: 0, y: 0, flatness: 0 }
  const xs = walls.map(({ mm }, ray) => mm * Math.cos((2 * Math.PI * ray) / walls.length))
  const ys = walls.map(({ mm }, ray) => mm * Math.sin((2 * Math.PI * ray) / walls.length))
  let [area, x, y, xx, xy, yy] = [0, 0, 0, 0, 0, 0]
  for (let a = 0; a < walls.length; a++) {
    const b = (a + 1) % walls.length
    const slice = xs[a] * ys[b] - xs[b] * ys[a]
    area += slice
    x += (slice * (xs[a] + xs[b])) / 3
    y += (slice * (ys[a] + ys[b])) / 3
    xx += (slice * (xs[a] * xs[a] + xs[a] * xs[b] + xs[b] * xs[b])) / 6
    yy += (slice * (ys[a] * ys[a] + ys[a] * ys[b] + ys[b] * ys[b])) / 6
    xy += (slice * (2 * xs[a] * ys[a] + xs[a] * ys[b] + xs[b] * ys[a] + 2 * xs[b] * ys[b])) / 12
  }
  x /= area
  y /= area
  xx = xx / area - x * x
  xy = xy / area - x * y
  yy = yy / area - y * y
  const determinant = xx * yy - xy * xy
  const aspect = ((xx + yy) / 2 + Math.sqrt(((xx - yy) / 2) ** 2 + xy * xy)) / Math.sqrt(determinant)
  if (!(aspect > FLAT_ASPECT[0])) return { x: 0, y: 0, flatness: 0 }
  // The ellipse with the same second moments lies where this quadratic form is 4.
  const misfit = xs.reduce((sum, _, n) => {
    const [dx, dy] = [xs[n] - x, ys[n] - y]
    return sum + (Math.sqrt((yy * dx * dx - 2 * xy * dx * dy + xx * dy * dy) / determinant) / 2 - 1) ** 2
  }, 0)
  const likeness = clamp((MISFIT[1] - Math.sqrt(misfit / walls.length)) / (MISFIT[1] - MISFIT[0]), 0, 1)
  return { x, y, flatness: likeness * Math.min((aspect - FLAT_ASPECT[0]) / (FLAT_ASPECT[1] - FLAT_ASPECT[0]), 1) || 0 }
}
