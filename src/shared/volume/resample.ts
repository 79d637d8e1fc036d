import type { Monitor } from '../monitor'
import { boxSize, type Box, type IndexRange } from './crop'
import { toIndex, toPatient, voxelCount, type Grid } from './grid'
import { sliceOrigin, type SliceStack } from './slice-stack'
import { dot, lerp, subtract, type Vec3 } from './vec3'
import { valueRange, VOXEL_ARRAYS, voxelTypeOf, type Volume, type Voxels } from './volume'

/** A slice this near to a plane of the grid, in slice spacings or pixels, is taken as it is. */
const SNAP = 0.1

/** Where one plane of the grid falls in the stack. */
interface Plane {
  /** The slice at or before it, and the weight of the next one. */
  readonly slice: number
  readonly weight: number
  /** The stack's column and row at the plane's voxel 0,0. */
  readonly column: number
  readonly row: number
}

export interface ResamplingPlan {
  readonly grid: Grid
  /** The part of the stack that is needed. */
  readonly source: Box
  /** Undefined in a gap that stays blank. */
  readonly planes: readonly (Plane | undefined)[]
  /** The stack's columns for a step of i and of j, and its rows for a step of j. */
  readonly rates: Vec3
}

/** Plans the resampling of a stack to `gridOf(stack)` or a part of it. Gaps wider than `widestGapMm` stay blank. */
export function planResampling(stack: SliceStack, grid: Grid, widestGapMm = Infinity): ResamplingPlan {
  const [across, down, normal] = grid.axes
  const [pitch, skew, rowPitch] = [dot(stack.steps[0], across), dot(stack.steps[1], across), dot(stack.steps[1], down)]
  const rates: Vec3 = [
    grid.spacingMm[0] / pitch,
    (-skew / pitch) * (grid.spacingMm[1] / rowPitch),
    grid.spacingMm[1] / rowPitch
  ]
  const depthOf = (slice: number): number => dot(subtract(sliceOrigin(stack, slice), grid.originLps), normal)
  const snapped = (index: number): number => (Math.abs(index - Math.round(index)) < SNAP ? Math.round(index) : index)
  const near = SNAP * grid.spacingMm[2]
  const last = stack.size[2] - 1
  let slice = 0
  const planes = Array.from({ length: grid.size[2] }, (_, k): Plane | undefined => {
    const depth = k * grid.spacingMm[2]
    while (slice < last && depthOf(slice + 1) <= depth + near) slice++
    const past = depth - depthOf(slice)
    const gap = slice < last && past > near ? depthOf(slice + 1) - depthOf(slice) : 0
    if (gap > widestGapMm) return undefined
    const weight = gap && past / gap
    const origin = lerp(sliceOrigin(stack, slice), sliceOrigin(stack, Math.min(slice + 1, last)), weight)
    const offset = subtract(toPatient(grid, [0, 0, k]), origin)
    const row = dot(offset, down) / rowPitch
    return { slice, weight, column: snapped((dot(offset, across) - row * skew) / pitch), row: snapped(row) }
  })
  return { grid, planes, rates, source: neededBox(stack, grid, planes, rates) }
}

function neededBox(stack: SliceStack, { size }: Grid, planes: ResamplingPlan['planes'], rates: Vec3): Box {
  const filled = planes.filter((plane) => plane !== undefined)
  const range = (axis: number, at: (plane: Plane) => number, ...reaches: number[]): IndexRange => {
    const low = filled.reduce((least, plane) => Math.min(least, at(plane)), Infinity)
    const high = filled.reduce((most, plane) => Math.max(most, at(plane)), -Infinity)
    const start = Math.floor(reaches.reduce((sum, reach) => sum + Math.min(reach, 0), low))
    const end = Math.ceil(reaches.reduce((sum, reach) => sum + Math.max(reach, 0), high)) + 1
    const first = Math.min(Math.max(start, 0), stack.size[axis] - 1)
    return [first, Math.max(Math.min(end, stack.size[axis]), first + 1)]
  }
  return [
    range(0, (plane) => plane.column, rates[0] * (size[0] - 1), rates[1] * (size[1] - 1)),
    range(1, (plane) => plane.row, rates[2] * (size[1] - 1)),
    range(2, (plane) => plane.slice + plane.weight)
  ]
}

/**
 * Carries out a plan on the voxels of `plan.source`, keeping their type. Greys are trilinear in the stack's own
 * indices, and their least value fills what no slice covers. Labels take the nearest voxel, and 0 fills.
 */
export function resampleStack(
  plan: ResamplingPlan,
  source: Voxels,
  content: 'greys' | 'labels',
  monitor: Monitor
): Voxels {
  const { grid, planes, rates } = plan
  const [width, height] = boxSize(plan.source)
  const result = new VOXEL_ARRAYS[voxelTypeOf(source)](voxelCount(grid.size))
  const nearest = content === 'labels'
  const rounded = !(source instanceof Float32Array)
  if (!nearest) result.fill(valueRange(source)[0])
  planes.forEach((plane, k) => {
    monitor.progress('Resampling', k / planes.length)
    if (!plane) return
    const weight = nearest ? 0 : plane.weight
    const slice = plane.slice + (nearest ? Math.round(plane.weight) : 0) - plan.source[2][0]
    const onward = weight > 0 ? width * height : 0
    for (let j = 0; j < grid.size[1]; j++) {
      const row = plane.row + j * rates[2] - plan.source[1][0]
      if (row < -0.5 || row >= height - 0.5) continue
      const y = nearest ? Math.round(row) : Math.min(Math.max(row, 0), height - 1)
      const fy = y - Math.floor(y)
      const below = fy > 0 ? width : 0
      const rowStart = width * (Math.floor(y) + height * slice)
      const firstColumn = plane.column + j * rates[1] - plan.source[0][0]
      const target = grid.size[0] * (j + grid.size[1] * k)
      const between = (at: number): number => {
        const front = source[at] + (source[at + below] - source[at]) * fy
        const back = source[at + onward] + (source[at + onward + below] - source[at + onward]) * fy
        return front + (back - front) * weight
      }
      for (let i = 0; i < grid.size[0]; i++) {
        const column = firstColumn + i * rates[0]
        if (column < -0.5 || column >= width - 0.5) continue
        const x = nearest ? Math.round(column) : Math.min(Math.max(column, 0), width - 1)
        const at = rowStart + Math.floor(x)
        const fx = x - Math.floor(x)
        let value = between(at)
        if (fx > 1e-6) value += (between(at + 1) - value) * fx
        result[target + i] = rounded ? Math.floor(value + 0.5) : value
      }
    }
  })
  return result
}

/** The volume's nearest voxel at each voxel of another grid, and 0 outside the volume. */
export function resampleNearest({ grid: from, voxels }: Volume, grid: Grid): Voxels {
  const result = new VOXEL_ARRAYS[voxelTypeOf(voxels)](voxelCount(grid.size))
  const [width, height, depth] = from.size
  const indexAt = (i: number, j: number, k: number): Vec3 => toIndex(from, toPatient(grid, [i, j, k]))
  const [di, dj, dk] = subtract(indexAt(1, 0, 0), indexAt(0, 0, 0))
  // Rounding noise must not decide ties, as where one grid has twice the other's spacing.
  const half = 0.5 + 1e-4
  let offset = 0
  for (let k = 0; k < grid.size[2]; k++) {
    for (let j = 0; j < grid.size[1]; j++) {
      const start = indexAt(0, j, k)
      for (let i = 0; i < grid.size[0]; i++, offset++) {
        const x = Math.floor(start[0] + i * di + half)
        const y = Math.floor(start[1] + i * dj + half)
        const z = Math.floor(start[2] + i * dk + half)
        if (x >= 0 && y >= 0 && z >= 0 && x < width && y < height && z < depth) {
          result[offset] = voxels[x + width * (y + height * z)]
        }
      }
    }
  }
  return result
}
