import { quantile } from '../../statistics'
import type { Grid } from '../../volume/grid'
import { dot, subtract, type Vec3 } from '../../volume/vec3'
import { DepthField } from './depth-field'
import { beforeMm, hoopsOf, map3, type Ends, type Hoop } from './hoops'
import { meanRadiusMm, type Tube } from './tubes'

/** Cells across the radius of the thinnest vessel: with fewer, it loses volume, or breaks up. */
const CELLS_PER_RADIUS = 4
/** No cell need be finer than this share of a voxel, or coarser than this many mm. */
const [FINEST_SHARE, COARSEST_MM] = [0.25, 1]
/** Cells are made coarser if the wall would cross more than this many, which gives about a million triangles. */
const MOST_WALL_CELLS = 350_000
/** The same for the screen, as long as the thinnest vessel stays whole. */
const SCREEN_WALL_CELLS = 60_000

/** A surface for the screen is coarser, to arrive quickly. */
export type Use = 'file' | 'screen'

/** The size of cell that keeps the shape of the thinnest of the tubes. */
export function cellSizeMm(tubes: readonly Tube[], grid: Grid, use: Use = 'file'): number {
  let [thinnestMm, wallMm2] = [Infinity, 0]
  for (const tube of tubes) {
    const radii = tube.map(meanRadiusMm)
    thinnestMm = Math.min(thinnestMm, quantile(radii, 0.02))
    wallMm2 += 2 * Math.PI * quantile(radii, 0.5) * (tube[tube.length - 1].alongMm - tube[0].alongMm)
  }
  const fineMm = Math.max(thinnestMm / CELLS_PER_RADIUS, FINEST_SHARE * Math.min(...grid.spacingMm))
  const wantedMm = use === 'file' ? fineMm : Math.max(fineMm, Math.sqrt(wallMm2 / SCREEN_WALL_CELLS))
  // A 2D image is a slab one voxel thick, which cuts the tubes down.
  const slabMm = Math.min(...map3((axis) => grid.size[axis] * grid.spacingMm[axis])) / CELLS_PER_RADIUS
  return Math.max(Math.min(wantedMm, COARSEST_MM, thinnestMm, slabMm), Math.sqrt(wallMm2 / MOST_WALL_CELLS))
}

/** Sweeps each tube's outlines along it, into one field whose lattice follows the scan's axes and ends at its edges. */
export function sweepTubes(
  tubes: readonly Tube[],
  grid: Grid,
  stepsMm: Vec3,
  ends: Ends,
  progress: (fraction: number) => void
): DepthField {
  const field = new DepthField(stepsMm, 2 * Math.max(...stepsMm))
  const extentMm = map3((axis) => grid.size[axis] * grid.spacingMm[axis])
  const count = tubes.reduce((sum, tube) => sum + tube.length + 1, 0)
  let done = 0
  for (const tube of tubes) {
    const hoops = hoopsOf(tube, grid, ends, field.bandMm)
    for (let n = 1; n < hoops.length; n++) {
      progress(done++ / count)
      sweepBetween(hoops[n - 1], hoops[n], field, extentMm)
    }
  }
  return field
}

/** Raises the cells that lie between the planes of two hoops. */
function sweepBetween(a: Hoop, b: Hoop, field: DepthField, extentMm: Vec3): void {
  const { stepsMm, bandMm } = field
  const reachMm = Math.max(...a.radiiMm, ...b.radiiMm) + bandMm
  const [low, high] = [-1, 1].map((sign) =>
    map3((axis) => {
      const rims = [a, b].map(
        ({ centre, tangent }) => sign * centre[axis] + reachMm * Math.sqrt(Math.max(1 - tangent[axis] ** 2, 0))
      )
      const mm = Math.min(Math.max(sign * Math.max(...rims), -bandMm), extentMm[axis] + bandMm)
      return sign * Math.ceil(sign * (mm / stepsMm[axis] - 0.5))
    })
  )
  for (let k = low[2]; k <= high[2]; k++) {
    for (let j = low[1]; j <= high[1]; j++) {
      const start: Vec3 = [0.5 * stepsMm[0], (j + 0.5) * stepsMm[1], (k + 0.5) * stepsMm[2]]
      const [startA, startB] = [a, b].map(({ centre, tangent }) => dot(subtract(start, centre), tangent))
      const rowInsideMm = Math.min(start[1], extentMm[1] - start[1], start[2], extentMm[2] - start[2])
      for (let i = low[0]; i <= high[0]; i++) {
        const pastA = startA + i * stepsMm[0] * a.tangent[0]
        const pastB = startB + i * stepsMm[0] * b.tangent[0]
        // On the inside of a tight bend the planes cross, and the signs change places.
        if (pastA < 0 === pastB < 0) continue
        const x = (i + 0.5) * stepsMm[0]
        const inTubeMm = depthMm(a, b, pastA / (pastA - pastB), [x, start[1], start[2]])
        const inScanMm = Math.min(inTubeMm, rowInsideMm, x, extentMm[0] - x)
        if (inScanMm > -bandMm) field.raise(i, j, k, inScanMm)
      }
    }
  }
}

/** The depth of a point that lies `share` of the way from one hoop's plane to the other's. */
function depthMm(a: Hoop, b: Hoop, share: number, point: Vec3): number {
  const mix = (first: number, second: number): number => first + share * (second - first)
  let [x, y] = [0, 0]
  for (let axis = 0; axis < 3; axis++) {
    const offsetMm = point[axis] - mix(a.centre[axis], b.centre[axis])
    x += offsetMm * mix(a.u[axis], b.u[axis])
    y += offsetMm * mix(a.v[axis], b.v[axis])
  }
  const rays = a.radiiMm.length
  const turn = (Math.atan2(y, x) / (2 * Math.PI) + 1) * rays
  const [ray, next] = [Math.floor(turn) % rays, Math.floor(turn + 1) % rays]
  const [here, there] = [mix(a.radiiMm[ray], b.radiiMm[ray]), mix(a.radiiMm[next], b.radiiMm[next])]
  let leastMm = here + (turn % 1) * (there - here) - Math.sqrt(x * x + y * y)
  for (const cut of a.cuts) leastMm = Math.min(leastMm, beforeMm(point, cut))
  for (const cut of b.cuts) leastMm = Math.min(leastMm, beforeMm(point, cut))
  return leastMm
}
