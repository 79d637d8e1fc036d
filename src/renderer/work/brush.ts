import {
  contains,
  nearestVoxel,
  toIndex,
  toOffset,
  toPatient,
  type Grid,
  type PointLps
} from '../../shared/volume/grid'
import { toRuns, type VoxelRuns } from '../../shared/volume/runs'
import { addScaled, dot, norm, subtract, type Vec3 } from '../../shared/volume/vec3'

export interface Stroke {
  from: PointLps
  to: PointLps
  radiusMm: number
  /** The unit normal of the slice, for a flat brush. Without it the brush is a ball. */
  normal?: Vec3
}

/** The voxels that a brush covers on a straight move. The voxel under its tip is always among them. */
export function strokeRuns(grid: Grid, { from, to, radiusMm, normal }: Stroke): VoxelRuns {
  const ends = [toIndex(grid, from), toIndex(grid, to)]
  const [is, js, ks] = grid.size.map((count, axis) => {
    const reach = radiusMm / grid.spacingMm[axis]
    const low = Math.max(0, Math.floor(Math.min(ends[0][axis], ends[1][axis]) - reach))
    const high = Math.min(count - 1, Math.ceil(Math.max(ends[0][axis], ends[1][axis]) + reach))
    return Array.from({ length: Math.max(0, high - low + 1) }, (_, n) => low + n)
  })
  const halfSliceMm = normal
    ? Math.max(...grid.axes.map((axis, n) => Math.abs(dot(axis, normal)) * grid.spacingMm[n])) / 2
    : Infinity
  const move = subtract(to, from)
  const tip = contains(grid.size, ends[1]) ? toOffset(grid.size, nearestVoxel(ends[1])) : -1
  const offsets: number[] = []
  for (const k of ks) {
    for (const j of js) {
      for (const i of is) {
        const away = subtract(toPatient(grid, [i, j, k]), from)
        const along = Math.min(1, Math.max(0, dot(away, move) / (dot(move, move) || 1)))
        const depthMm = normal ? dot(away, normal) : 0
        const offset = toOffset(grid.size, [i, j, k])
        const inSlice = depthMm > -halfSliceMm && depthMm <= halfSliceMm
        if (offset === tip || (inSlice && norm(addScaled(away, move, -along)) <= radiusMm)) offsets.push(offset)
      }
    }
  }
  return toRuns(offsets)
}

export const unionOfRuns = (a: VoxelRuns, b: VoxelRuns): VoxelRuns => combine(a, b, (inA, inB) => inA || inB)
export const runsWithout = (a: VoxelRuns, b: VoxelRuns): VoxelRuns => combine(a, b, (inA, inB) => inA && !inB)

/** Walks the edges of both sets in order. An odd count of edges passed means inside. */
function combine(a: VoxelRuns, b: VoxelRuns, keep: (inA: boolean, inB: boolean) => boolean): number[] {
  const edge = (runs: VoxelRuns, n: number): number =>
    n >= runs.length ? Infinity : n % 2 === 0 ? runs[n] : runs[n - 1] + runs[n]
  const result: number[] = []
  for (let passedA = 0, passedB = 0; passedA < a.length || passedB < b.length;) {
    const offset = Math.min(edge(a, passedA), edge(b, passedB))
    while (edge(a, passedA) === offset) passedA++
    while (edge(b, passedB) === offset) passedB++
    const wasInside = result.length % 2 === 1
    if (keep(passedA % 2 === 1, passedB % 2 === 1) === wasInside) continue
    result.push(wasInside ? offset - result[result.length - 1] : offset)
  }
  return result
}
