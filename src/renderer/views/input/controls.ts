import type { PointLps } from '../../../shared/volume/grid'
import type { Marker } from '../../work/markers'
import type { ViewContext } from '../context'
import type { Framing } from '../framing'
import type { Pixel } from '../geometry/camera'

/** Where the slice views and the 3D view differ in what the mouse and the keys do. */
export interface Controls {
  readonly context: ViewContext
  readonly framing: Framing
  /** The place in the patient that a pixel shows, for a point of the given kind. Null when it shows nothing. */
  pointAt(pixel: Pixel, kind?: Marker['kind']): PointLps | null
  /** A drag with the left button that began on nothing. */
  drag(to: Pixel, by: Pixel): void
  /** A drag with Ctrl, in shares of the view. */
  adjustWindow(right: number, down: number): void
  /** An arrow key, as so many steps right and down. */
  nudge(by: Pixel): void
  /** Moves by so many slices. The 3D view has none. */
  scroll?(slices: number): void
}
