import type { Range, Volume } from '../../../shared/volume/volume'
import type { Camera } from '../geometry/camera'
import type { TransferStop } from './presets'

/** How a volume of bytes is to be shown. */
export interface Look {
  /** Their values are on the bytes' scale. */
  readonly stops: readonly TransferStop[]
  readonly mip: boolean
  /** For each axis, the indices between which the volume is shown. */
  readonly box: readonly Range[]
}

/** Renders a volume, on the graphics card or without one. It lasts as long as the component that made it. */
export interface VolumeRenderer {
  /** The most that it should be given. `firstPiece` is a guess at the pixels that it can render in an instant. */
  readonly budget: { voxels: number; side: number; pixels: number; firstPiece: number }
  /** Takes the voxels over. */
  setVolume(volume: Volume<Uint8Array>): void
  setLook(look: Look): void
  /** What a camera sees, a pixel for a pixel. The picture holds until the next call. */
  render(camera: Camera): Promise<CanvasImageSource>
}
