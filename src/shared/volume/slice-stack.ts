import type { Grid, PointLps, Size3 } from './grid'
import { add, addScaled, cross, dot, norm, normalize, scale, subtract, type Vec3 } from './vec3'

/** Parallel slices as a file has them. Unlike a grid's, they may be sheared or unevenly spaced. */
export interface SliceStack {
  readonly size: Size3
  readonly originLps: PointLps
  /** The move in LPS mm for one step of each index. With `sliceOrigins`, the third is the step to resample to. */
  readonly steps: readonly [Vec3, Vec3, Vec3]
  /** Voxel 0,0 of each slice, in order along the third step, where they are not evenly spaced. */
  readonly sliceOrigins?: readonly PointLps[]
}

/** Axes whose cosine is below this (0.1 degrees off) are perpendicular but for rounding. */
const ROUNDING_COSINE = 0.002

export function sliceOrigin(stack: SliceStack, slice: number): PointLps {
  return stack.sliceOrigins?.[slice] ?? addScaled(stack.originLps, stack.steps[2], slice)
}

/** How far the least perpendicular pair of axes is from a right angle. It is 0 where rounding explains that. */
export function shearDeg({ steps }: Pick<SliceStack, 'steps'>): number {
  const [i, j, k] = steps.map(normalize)
  const cosine = Math.max(Math.abs(dot(i, j)), Math.abs(dot(i, k)), Math.abs(dot(j, k)))
  return cosine < ROUNDING_COSINE ? 0 : (Math.asin(Math.min(cosine, 1)) * 180) / Math.PI
}

/** Whether the voxels already lie on a grid. */
export function isRegular(stack: SliceStack): boolean {
  return !stack.sliceOrigins && shearDeg(stack) === 0
}

/**
 * A regular stack's own grid. For any other, the least grid that holds it all with the same first axis and slice
 * planes, and with voxel 0,0 of the first slice on a voxel centre.
 */
export function gridOf(stack: SliceStack): Grid {
  const { size, steps, originLps } = stack
  const unit = (step: Vec3): Vec3 => [step[0] / norm(step) + 0, step[1] / norm(step) + 0, step[2] / norm(step) + 0]
  if (isRegular(stack)) {
    const spacingMm: Vec3 = [norm(steps[0]), norm(steps[1]), norm(steps[2])]
    return { size, spacingMm, originLps, axes: [unit(steps[0]), unit(steps[1]), unit(steps[2])] }
  }
  const across = unit(steps[0])
  const down = unit(addScaled(steps[1], across, -dot(steps[1], across)))
  const normal = cross(across, down)
  const axes = [across, down, unit(scale(normal, Math.sign(dot(normal, steps[2]))))] as const
  const spacingMm: Vec3 = [dot(steps[0], axes[0]), dot(steps[1], axes[1]), dot(steps[2], axes[2])]
  const [width, height] = [scale(steps[0], size[0] - 1), scale(steps[1], size[1] - 1)]
  const corners = (stack.sliceOrigins ?? [originLps, sliceOrigin(stack, size[2] - 1)])
    .map((origin) => subtract(origin, originLps))
    .flatMap((corner) => [corner, add(corner, width), add(corner, height), add(add(corner, width), height)])
  let origin: Vec3 = originLps
  const [i, j, k] = axes.map((axis, n) => {
    const indices = corners.map((corner) => Math.round(dot(corner, axis) / spacingMm[n]))
    const first = indices.reduce((a, b) => Math.min(a, b))
    origin = addScaled(origin, axis, first * spacingMm[n])
    return indices.reduce((a, b) => Math.max(a, b)) - first + 1
  })
  return { size: [i, j, k], spacingMm, originLps: origin, axes }
}
