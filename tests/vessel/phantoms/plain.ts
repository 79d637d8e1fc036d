import { nearestOnCurve, type Curve } from '../../../src/shared/volume/curve'
import { axialGrid, toPatient, type PointLps, type Size3 } from '../../../src/shared/volume/grid'
import type { Vec3 } from '../../../src/shared/volume/vec3'
import { volumeOf } from '../variants'

/**
 * A volume of a function of the place in mm, with hard edges: no voxel is partly filled. It shares no code with the
 * family's painter, and is the kind of test volume that people make in a few lines.
 */
export function drawn(size: Size3, value: (point: PointLps) => number, spacingMm: Vec3 = [1, 1, 1]) {
  const grid = axialGrid(size, spacingMm)
  return volumeOf(grid, (i, j, k) => value(toPatient(grid, [i, j, k])))
}

export const within = (line: Curve, radiusMm: number, point: PointLps) =>
  nearestOnCurve(line, point).distanceMm <= radiusMm
