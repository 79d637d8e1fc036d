import { ANATOMICAL } from '../../../shared/volume/directions'
import type { Grid } from '../../../shared/volume/grid'
import { dot, scale, type Vec3 } from '../../../shared/volume/vec3'
import { extentMm, lineOfSight, type Orientation } from './camera'

export const SLICE_IDS = ['axial', 'coronal', 'sagittal'] as const
export type SliceId = (typeof SLICE_IDS)[number]
export type ViewId = SliceId | 'volume'

export const VIEW_TITLES: Record<ViewId, string> = {
  axial: 'Axial',
  coronal: 'Coronal',
  sagittal: 'Sagittal',
  volume: '3D'
}

/** One of the volume's index axes, and whether it runs with (1) or against (-1) a direction of the view. */
export interface SignedAxis {
  readonly axis: number
  readonly sign: number
}

/**
 * How a slice view lays out the volume's own planes. An oblique volume is shown in those planes, as acquired, so that
 * each pixel is one voxel and nothing is resampled.
 */
export interface SlicePlane extends Orientation {
  readonly column: SignedAxis
  readonly row: SignedAxis
  /** Along the line of sight. */
  readonly depth: SignedAxis
}

// prettier-ignore
const AXIS_ORDERS = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]]

/** The volume's plane that is nearest to an anatomical one. The three views never share a plane. */
export function slicePlane(grid: Grid, id: SliceId): SlicePlane {
  const fit = (order: number[]): number => order.reduce((sum, axis, lps) => sum + Math.abs(grid.axes[axis][lps]), 0)
  const order = AXIS_ORDERS.reduce((best, other) => (fit(other) > fit(best) ? other : best))
  const signed = (axis: number, wanted: Vec3): SignedAxis => ({ axis, sign: dot(grid.axes[axis], wanted) < 0 ? -1 : 1 })
  const nearest = (wanted: Vec3): SignedAxis => signed(order[wanted.findIndex((part) => part !== 0)], wanted)
  const column = nearest(ANATOMICAL[id].right)
  const row = nearest(ANATOMICAL[id].down)
  const right = scale(grid.axes[column.axis], column.sign)
  const down = scale(grid.axes[row.axis], row.sign)
  return { right, down, column, row, depth: signed(3 - column.axis - row.axis, lineOfSight({ right, down })) }
}

/** All four views for a volume, and only the one that faces it for a 2D image. */
export function viewsFor(grid: Grid): ViewId[] {
  const facing = SLICE_IDS.find((id) => grid.size[slicePlane(grid, id).depth.axis] === 1)
  return facing ? [facing] : [...SLICE_IDS, 'volume']
}

/** The angle between a view's plane and the anatomical plane that names it. */
export function tiltDeg(plane: Orientation, id: SliceId): number {
  const cosine = Math.abs(dot(lineOfSight(plane), lineOfSight(ANATOMICAL[id])))
  return (Math.acos(Math.min(cosine, 1)) * 180) / Math.PI
}

/** The 3D view starts from the front, unless the volume is a slab, which it then faces. */
export function firstOrientation(grid: Grid): Orientation {
  const isSlab = (id: SliceId): boolean => {
    const { right, down } = ANATOMICAL[id]
    return extentMm(grid, lineOfSight({ right, down })) < 0.4 * Math.min(extentMm(grid, right), extentMm(grid, down))
  }
  return ANATOMICAL[SLICE_IDS.find(isSlab) ?? 'coronal']
}
