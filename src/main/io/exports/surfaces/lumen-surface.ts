import { unmonitored, type Monitor } from '../../../../shared/monitor'
import { cellSizeMm, sweepTubes, type Use } from '../../../../shared/vessel/lumen/sweep'
import type { Tube } from '../../../../shared/vessel/lumen/tubes'
import { toPatient, type Grid } from '../../../../shared/volume/grid'
import { cross, dot } from '../../../../shared/volume/vec3'
import { contour } from './contour'
import type { Mesh } from './mesh'
import { smoothed } from './smooth'
import { withoutSpecks } from './specks'

const STAGE = 'Making the surface'
/** A loose piece of fewer cells is no vessel: the thinnest has about this many in a slice one cell thick. */
const SPECK_CELLS = 50

/** The lumen as a closed, smooth surface in LPS mm that faces outwards. Its ends are cut square. */
export function lumenSurface(
  tubes: readonly Tube[],
  grid: Grid,
  monitor: Monitor = unmonitored,
  use: Use = 'file'
): Mesh {
  const cellMm = cellSizeMm(tubes, grid, use)
  const field = sweepTubes(tubes, grid, [cellMm, cellMm, cellMm], 'square', (done) =>
    monitor.progress(STAGE, 0.4 * done)
  )
  const all = contour(field, (done) => monitor.progress(STAGE, 0.4 + 0.4 * done))
  const rough = withoutSpecks(all, SPECK_CELLS * cellMm ** 3)
  const points = smoothed(rough, (done) => monitor.progress(STAGE, 0.8 + 0.2 * done))
  for (let n = 0; n < points.length; n += 3) {
    const [i, j, k] = grid.spacingMm.map((mm, axis) => points[n + axis] / mm - 0.5)
    points.set(toPatient(grid, [i, j, k]), n)
  }
  const isMirrored = dot(grid.axes[0], cross(grid.axes[1], grid.axes[2])) < 0
  return { points, triangles: isMirrored ? rough.triangles.reverse() : rough.triangles }
}
