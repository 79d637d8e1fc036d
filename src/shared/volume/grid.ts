import { addScaled, cross, dot, scale, subtract, type Vec3 } from './vec3'

/** A place in the patient, in mm: x grows to the left, y to the back, z to the head. */
export type PointLps = Vec3 & { readonly frame?: 'lps' }
/** A place in a volume, in the file's own axis order. Whole numbers are voxel centres, starting at 0. */
export type VoxelIndex = Vec3 & { readonly frame?: 'voxel' }
/** Voxels along each axis. A 2D image has a third size of 1. */
export type Size3 = readonly [number, number, number]

/** Where a volume's voxels lie in the patient. */
export interface Grid {
  readonly size: Size3
  /** Always positive. */
  readonly spacingMm: Vec3
  /** The centre of voxel 0,0,0. */
  readonly originLps: PointLps
  /** The unit direction in LPS of each index axis. They are perpendicular, and may be left-handed. */
  readonly axes: readonly [Vec3, Vec3, Vec3]
}

/** A grid along the LPS axes. */
export function axialGrid(size: Size3, spacingMm: Vec3 = [1, 1, 1], originLps: PointLps = [0, 0, 0]): Grid {
  // prettier-ignore
  return { size, spacingMm, originLps, axes: [[1, 0, 0], [0, 1, 0], [0, 0, 1]] }
}

export function voxelCount(size: Size3): number {
  return size[0] * size[1] * size[2]
}

export function toPatient(grid: Grid, index: VoxelIndex): PointLps {
  const { originLps, axes, spacingMm } = grid
  const alongI = addScaled(originLps, axes[0], index[0] * spacingMm[0])
  const alongJ = addScaled(alongI, axes[1], index[1] * spacingMm[1])
  return addScaled(alongJ, axes[2], index[2] * spacingMm[2])
}

/** The inverse of `toPatient`, also where rounding has left the axes not quite perpendicular. Not rounded. */
export function toIndex(grid: Grid, point: PointLps): VoxelIndex {
  const i = scale(grid.axes[0], grid.spacingMm[0])
  const j = scale(grid.axes[1], grid.spacingMm[1])
  const k = scale(grid.axes[2], grid.spacingMm[2])
  const offset = scale(subtract(point, grid.originLps), 1 / dot(i, cross(j, k)))
  return [dot(offset, cross(j, k)), dot(offset, cross(k, i)), dot(offset, cross(i, j))]
}

/** The voxel whose centre is nearest. It may lie outside the volume. */
export function nearestVoxel(index: VoxelIndex): VoxelIndex {
  return [Math.round(index[0]) + 0, Math.round(index[1]) + 0, Math.round(index[2]) + 0]
}

/** Whether the place lies in one of the volume's voxels. */
export function contains(size: Size3, index: VoxelIndex): boolean {
  return nearestVoxel(index).every((value, axis) => value >= 0 && value < size[axis])
}

/** The position in the voxel array of a whole index. The first axis runs fastest. */
export function toOffset(size: Size3, index: VoxelIndex): number {
  return index[0] + size[0] * (index[1] + size[1] * index[2])
}

export function fromOffset(size: Size3, offset: number): VoxelIndex {
  const row = Math.floor(offset / size[0])
  return [offset % size[0], row % size[1], Math.floor(row / size[1])]
}
