import {
  nearestVoxel,
  toIndex,
  toPatient,
  type Grid,
  type PointLps,
  type VoxelIndex
} from '../../../shared/volume/grid'

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high)
}

/** The index with one of its three parts replaced. */
export function withPart(index: VoxelIndex, axis: number, value: number): VoxelIndex {
  return [axis === 0 ? value : index[0], axis === 1 ? value : index[1], axis === 2 ? value : index[2]]
}

/** The point itself when it lies in the volume, and otherwise the nearest place that does. */
export function heldInside(grid: Grid, point: PointLps): PointLps {
  const index = toIndex(grid, point)
  const [i, j, k] = index.map((part, axis) => clamp(part, -0.499, grid.size[axis] - 0.501))
  return i === index[0] && j === index[1] && k === index[2] ? point : toPatient(grid, [i, j, k])
}

/** The volume's voxel that is nearest to a point. */
export function voxelAt(grid: Grid, point: PointLps): VoxelIndex {
  return nearestVoxel(toIndex(grid, heldInside(grid, point)))
}

/** The side of a cube as large as a voxel. */
export function voxelSideMm({ spacingMm }: Grid): number {
  return Math.cbrt(spacingMm[0] * spacingMm[1] * spacingMm[2])
}
