import { blur } from '../blur'
import { axialGrid, type Grid, type PointLps } from '../grid'
import { addScaled, cross, normalize, subtract } from '../vec3'
import type { Volume } from '../volume'
import { Canvas, tubeAlong, type Tube } from './canvas'
import { paintBody } from './sample-body'
import { tubeThrough, type Knot } from './spline'

export interface SamplePhantom {
  readonly volume: Volume<Int16Array>
  /** In the aorta. */
  readonly start: PointLps
  /** In the right iliac artery, which has the stenosis, and in the left. */
  readonly ends: PointLps[]
  /** The true centreline from the start to each end. */
  readonly centrelines: PointLps[][]
  /** The true least diameter on the way to each end. */
  readonly minDiametersMm: number[]
}

const SAMPLE_GRID = axialGrid([176, 128, 168], [1, 1, 1.5], [-88, -64, -126])
const LUMEN_HU = 380
const CALCIUM_HU = 1100
const WALL_HU = 55

// prettier-ignore
const AORTA: Knot[] = [
  [4, 2, 135, 10.5], [4, 1, 110, 10], [5, -1, 88, 9.5], [7, -5, 66, 10.5], [6, -8, 44, 11], [2, -7, 24, 8.5]
]
// prettier-ignore
const ILIACS: Knot[][] = [
  [[-4, -7, 6, 6], [-17, -10, -10, 5.5], [-30, 0, -26, 5.5], [-24, 14, -46, 5], [-36, 8, -66, 4.6],
    [-50, -10, -80, 4.4], [-41, -22, -100, 4.2], [-44, -28, -118, 4.2], [-45, -30, -136, 4.2]],
  [[8, -6, 6, 6], [20, -4, -10, 5.8], [22, 10, -28, 5.5], [42, 15, -40, 5], [50, -2, -58, 4.8],
    [32, -12, -78, 4.6], [38, -24, -100, 4.4], [44, -28, -118, 4.4], [45, -30, -136, 4.4]]
]
// prettier-ignore
const BRANCHES: Knot[][] = [
  [[4, 0, 92, 3], [-12, 0, 90, 2.8], [-28, 6, 86, 2.6], [-46, 16, 84, 2.4]],
  [[5, 0, 96, 3], [20, 2, 96, 2.8], [33, 9, 93, 2.6], [47, 16, 92, 2.4]],
  [[4, 0, 112, 3.4], [3, -20, 110, 3.2], [1, -30, 90, 2.8], [-3, -33, 60, 2.2], [-12, -34, 30, 1.4]],
  [[-26, 9, -44, 3], [-22, 22, -54, 2.8], [-26, 32, -70, 2.4], [-36, 34, -92, 1.6]],
  [[37, 12, -39, 3], [38, 24, -52, 2.8], [31, 32, -68, 2.4], [37, 34, -92, 1.6]]
]

const POINTS_PER_KNOT = 16
const STENOSIS = { atKnot: 7.3, widthKnots: 0.28, narrowing: 0.55 }

/**
 * A generated CT angiogram in HU, from above the kidneys to the groins: an aorta, two winding iliac arteries, a
 * stenosis in the right one, calcium, a spine and noise. The same `grid` always gives the same voxels.
 */
export function samplePhantom(grid: Grid = SAMPLE_GRID): SamplePhantom {
  const [right, left] = ILIACS.map((iliac) => tubeThrough([...AORTA, ...iliac], POINTS_PER_KNOT))
  const arteries = [withStenosis(right), left]
  const canvas = new Canvas(grid, -1000)
  paintBody(canvas)
  canvas.paintTubes(
    [right, left].map((tube) => ({ ...tube, radiiMm: tube.radiiMm.map((mm) => mm + 1.5) })),
    WALL_HU
  )
  canvas.paintTubes(
    [
      plaque(left, 3.2, 0.4),
      plaque(left, 3.5, 0.8),
      plaque(right, 4.3, 3.4),
      plaque(left, 4.6, 5.2),
      plaque(left, 7.4, 1),
      plaque(right, 8.4, 2.5),
      plaque(left, 10.2, 4)
    ],
    CALCIUM_HU
  )
  canvas.paintTubes([...arteries, ...BRANCHES.map((knots) => tubeThrough(knots, 6))], LUMEN_HU)
  blur(canvas.values, grid.size, 0.1)
  canvas.addNoise(16, 1)

  const clicked = <T>(values: readonly T[]): T[] => values.slice(0.75 * POINTS_PER_KNOT, -POINTS_PER_KNOT)
  const centrelines = arteries.map((tube) => clicked(tube.centreline))
  return {
    volume: canvas.toVolume(),
    start: centrelines[0][0],
    ends: centrelines.map((line) => line[line.length - 1]),
    centrelines,
    minDiametersMm: arteries.map((tube) => 2 * Math.min(...clicked(tube.radiiMm)))
  }
}

function withStenosis(tube: Tube): Tube {
  const { atKnot, widthKnots, narrowing } = STENOSIS
  const depth = (n: number): number => Math.exp(-0.5 * ((n / POINTS_PER_KNOT - atKnot) / widthKnots) ** 2)
  return { ...tube, radiiMm: tube.radiiMm.map((mm, n) => mm * (1 - narrowing * depth(n))) }
}

/** A crescent of calcium in the wall, round the given angle. */
function plaque({ centreline, radiiMm }: Tube, atKnot: number, angleRad: number): Tube {
  const n = Math.round(atKnot * POINTS_PER_KNOT)
  const tangent = normalize(subtract(centreline[n + 1], centreline[n - 1]))
  const u = normalize(cross(tangent, [0, 1, 0]))
  const v = cross(tangent, u)
  const place = (t: number): PointLps => {
    const angle = angleRad + 1.3 * (t - 0.5)
    const level = addScaled(centreline[n], tangent, 5 * (t - 0.5))
    return addScaled(addScaled(level, u, (radiiMm[n] + 1.2) * Math.cos(angle)), v, (radiiMm[n] + 1.2) * Math.sin(angle))
  }
  return tubeAlong(7, place, (t) => 1 + 0.9 * Math.sin(Math.PI * t))
}
