import type { Grid } from '../../../shared/volume/grid'
import { fittingMmPerPixel } from './camera'
import { firstOrientation, SLICE_IDS, slicePlane, type ViewId } from './planes'

/** Rows of equal cells. A view that is named twice spans both. */
export type Layout = readonly (readonly ViewId[])[]

// prettier-ignore
export const QUARTERS: Layout = [['axial', 'volume'], ['coronal', 'sagittal']]
// prettier-ignore
const OTHERS: readonly Layout[] = [
  [['axial', 'coronal', 'volume'], ['sagittal', 'coronal', 'volume']],
  [['axial', 'coronal', 'volume'], ['axial', 'sagittal', 'volume']],
  [['axial', 'sagittal', 'volume'], ['coronal', 'sagittal', 'volume']],
  [['axial', 'coronal', 'sagittal', 'volume']]
]
/** The familiar quarters are given up only for pictures that are this much larger. */
const WORTHWHILE = 1.12
/** Of the other layouts the first is favoured, since the aorta and its branches spread in the coronal plane. */
const FAVOUR = 1.08
/** A narrower view has no room for its title and its buttons. */
const LEAST_PIXELS = 260

/** The layout that shows a volume largest in an area, by the geometric mean of the four views' scales. */
export function bestLayout(grid: Grid, width: number, height: number): Layout {
  function merit(layout: Layout): number {
    const scales = [...SLICE_IDS, 'volume' as const].map((id) => {
      const rows = layout.filter((row) => row.includes(id)).length
      const facing = id === 'volume' ? firstOrientation(grid) : slicePlane(grid, id)
      return 1 / fittingMmPerPixel(grid, facing, width / layout[0].length, (height * rows) / layout.length)
    })
    return (
      scales.reduce((product, scale) => product * scale) ** 0.25 *
      (layout === QUARTERS ? WORTHWHILE : layout === OTHERS[0] ? FAVOUR : 1)
    )
  }
  return OTHERS.filter(([row]) => width / row.length >= LEAST_PIXELS).reduce(
    (best, other) => (merit(other) > merit(best) ? other : best),
    QUARTERS
  )
}
