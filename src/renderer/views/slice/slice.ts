import { toPatient, type Grid } from '../../../shared/volume/grid'
import { lineOfSight } from '../geometry/camera'
import { sliceLayout, type SliceLayout } from '../geometry/cut'
import type { SlicePlane } from '../geometry/planes'

/** The slice that a view shows. */
export interface Slice {
  readonly plane: SlicePlane
  /** Its index along the plane's depth axis. */
  readonly index: number
  readonly layout: SliceLayout
  /** Where the pixels of a picture of it lie in the patient. */
  readonly pictureGrid: Grid
}

export function sliceOf(grid: Grid, plane: SlicePlane, index: number): Slice {
  const layout = sliceLayout(grid, plane, index)
  const spacing = grid.spacingMm
  const pictureGrid: Grid = {
    size: [layout.columns, layout.rows, 1],
    spacingMm: [spacing[plane.column.axis], spacing[plane.row.axis], spacing[plane.depth.axis]],
    originLps: toPatient(grid, layout.corner),
    axes: [plane.right, plane.down, lineOfSight(plane)]
  }
  return { plane, index, layout, pictureGrid }
}
