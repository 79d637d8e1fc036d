import { toPatient, type Grid, type PointLps } from '../../../shared/volume/grid'
import { addScaled, cross, dot, normalize, scale, subtract, type Vec3 } from '../../../shared/volume/vec3'

/** A place in a view, in CSS pixels from its top left corner. */
export type Pixel = readonly [x: number, y: number]

/** A parallel projection of the patient onto a view. All four views use one, for vtk.js and for the marks alike. */
export interface Camera {
  /** What lies in the middle of the view. In a slice view it lies in the slice. */
  readonly centre: PointLps
  /** The unit directions in the patient of the screen's axes. */
  readonly right: Vec3
  readonly down: Vec3
  readonly mmPerPixel: number
  readonly width: number
  readonly height: number
}

export type Orientation = Pick<Camera, 'right' | 'down'>

/** The direction in which the viewer looks. */
export function lineOfSight({ right, down }: Orientation): Vec3 {
  return cross(right, down)
}

export function toPixel(camera: Camera, point: PointLps): Pixel {
  const offset = scale(subtract(point, camera.centre), 1 / camera.mmPerPixel)
  return [camera.width / 2 + dot(offset, camera.right), camera.height / 2 + dot(offset, camera.down)]
}

/** The point under a pixel, in the plane through the camera's centre. */
export function fromPixel(camera: Camera, [x, y]: Pixel): PointLps {
  const across = addScaled(camera.centre, camera.right, (x - camera.width / 2) * camera.mmPerPixel)
  return addScaled(across, camera.down, (y - camera.height / 2) * camera.mmPerPixel)
}

/** How far a point lies behind the plane through the camera's centre. Negative in front of it. */
export function depthMm(camera: Camera, point: PointLps): number {
  return dot(subtract(point, camera.centre), lineOfSight(camera))
}

export function pixelsApart(a: Pixel, b: Pixel): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1])
}

export function gridCentre(grid: Grid): PointLps {
  return toPatient(grid, [(grid.size[0] - 1) / 2, (grid.size[1] - 1) / 2, (grid.size[2] - 1) / 2])
}

/** The length of the volume's shadow on a unit direction. */
export function extentMm(grid: Grid, direction: Vec3): number {
  return grid.axes.reduce((sum, axis, n) => sum + Math.abs(dot(axis, direction)) * grid.size[n] * grid.spacingMm[n], 0)
}

/** The scale at which the whole volume fits a view, with a margin for the orientation letters. */
export function fittingMmPerPixel(grid: Grid, { right, down }: Orientation, width: number, height: number): number {
  const inner = (pixels: number): number => Math.max(pixels - 32, pixels / 2)
  return Math.max(extentMm(grid, right) / inner(width), extentMm(grid, down) / inner(height))
}

/** Turns the patient as if dragged: to the right about the screen's upright, then downwards about its horizontal. */
export function turned({ right, down }: Orientation, rightRad: number, downRad: number): Orientation {
  const sight = cross(right, down)
  const newRight = normalize(addScaled(scale(right, Math.cos(rightRad)), sight, -Math.sin(rightRad)))
  const newSight = normalize(cross(newRight, down))
  const newDown = addScaled(scale(cross(newSight, newRight), Math.cos(downRad)), newSight, -Math.sin(downRad))
  return { right: newRight, down: newDown }
}

/** The same sight with `ratio` times as many pixels each way, rounded to whole ones. */
export function resampled(camera: Camera, ratio: number): Camera {
  const [width, height] = [camera.width, camera.height].map((side) => Math.max(Math.round(side * ratio), 1))
  return { ...camera, width, height, mmPerPixel: (camera.mmPerPixel * camera.height) / height }
}

/** The length of the volume's diagonal. */
export function diagonalMm({ size, spacingMm }: Grid): number {
  return Math.hypot(...size.map((count, axis) => count * spacingMm[axis]))
}
