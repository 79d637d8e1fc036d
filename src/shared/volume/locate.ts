import { InputError } from '../errors'
import { contains, nearestVoxel, toIndex, toOffset, toPatient, type Grid, type PointLps } from './grid'
import type { Vec3 } from './vec3'

/** The frames in which users give points. */
export const SPACES = ['voxel', 'lps', 'ras'] as const
export type Space = (typeof SPACES)[number]

export function placeInPatient(grid: Grid, coordinates: Vec3, space: Space): PointLps {
  if (space === 'voxel') return toPatient(grid, coordinates)
  return space === 'ras' ? [0 - coordinates[0], 0 - coordinates[1], coordinates[2]] : coordinates
}

/** The offset of the voxel that holds a user's point. `what` names the point in the error, such as "The start". */
export function locateVoxel(grid: Grid, point: PointLps, what: string): number {
  const voxel = nearestVoxel(toIndex(grid, point))
  if (contains(grid.size, voxel)) return toOffset(grid.size, voxel)
  const last = grid.size.map((count) => count - 1)
  throw new InputError(
    `${what} lies outside the volume: it is at voxel ${voxel.join(',')}, and the voxels run from 0,0,0 to ` +
      `${last.join(',')}. Move it inside, or check whether its coordinates are voxel, LPS or RAS.`
  )
}
