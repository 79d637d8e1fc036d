import vtkWindowedSinc from '@kitware/vtk.js/Filters/General/WindowedSincPolyDataFilter'
import { unmonitored, type Monitor } from '../../../../shared/monitor'
import { cellSizeMm, sweepTubes } from '../../../../shared/vessel/lumen/sweep'
import type { Tube } from '../../../../shared/vessel/lumen/tubes'
import { toPatient, type Grid } from '../../../../shared/volume/grid'
import { cross, dot } from '../../../../shared/volume/vec3'
import { contour } from './contour'
import type { Mesh } from './mesh'
import { toPolyData } from './poly-data'

const STAGE = 'Making the surface'
/** Taubin's filter, which does not shrink: it evens out the triangles and rounds the seams between vessels. */
const SMOOTHING = { numberOfIterations: 15, passBand: 0.1 }

/** The lumen as a closed, smooth surface in LPS mm that faces outwards. Its ends are cut square. */
export function lumenSurface(tubes: readonly Tube[], grid: Grid, monitor: Monitor = unmonitored): Mesh {
  const cellMm = cellSizeMm(tubes, grid)
  const field = sweepTubes(tubes, grid, [cellMm, cellMm, cellMm], (done) => monitor.progress(STAGE, 0.3 * done))
  const rough = contour(field, (done) => monitor.progress(STAGE, 0.3 + 0.3 * done))
  const filter = vtkWindowedSinc.newInstance(SMOOTHING)
  filter.setInputData(toPolyData(rough))
  const points = Float32Array.from(filter.getOutputData().getPoints().getData())
  monitor.progress(STAGE, 1)
  for (let n = 0; n < points.length; n += 3) {
    const [i, j, k] = grid.spacingMm.map((mm, axis) => points[n + axis] / mm - 0.5)
    points.set(toPatient(grid, [i, j, k]), n)
  }
  const isMirrored = dot(grid.axes[0], cross(grid.axes[1], grid.axes[2])) < 0
  return { points, triangles: isMirrored ? rough.triangles.reverse() : rough.triangles }
}
