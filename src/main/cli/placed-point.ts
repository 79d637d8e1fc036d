import type { Grid, PointLps } from '../../shared/volume/grid'
import { locateVoxel, placeInPatient, type Space } from '../../shared/volume/locate'
import type { Vec3 } from '../../shared/volume/vec3'

/** An option's point in LPS mm. One outside the scan is refused in the words that it was given in. */
export function placedPoint(grid: Grid, space: Space, flag: string, coordinates: Vec3): PointLps {
  const point = placeInPatient(grid, coordinates, space)
  locateVoxel(grid, point, `The point ${flag} ${coordinates.join(',')}`)
  return point
}
