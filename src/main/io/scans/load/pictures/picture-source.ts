import type { Size3 } from '../../../../../shared/volume/grid'
import type { Samples } from '../samples'

/** What a picture says of its values and their layout. */
export interface PictureLayout {
  readonly size: Size3
  readonly frameCount: number
  /** Where the file is calibrated in a unit of length. */
  readonly spacingMm?: readonly number[]
  readonly rescale?: { readonly slope: number; readonly intercept: number }
  readonly notices: readonly string[]
}

/** A picture whose header has been read. Its functions throw if the data are damaged. */
export interface PictureSource extends PictureLayout {
  readonly channels: number
  /** Set where the values are numbers in a palette: the red, green and blue of each, from 0 to 255. */
  readonly palette?: readonly (readonly number[])[]
  /** The values of one slice, with a pixel's channels together. */
  readSlice(index: number, frame: number): Promise<Samples>
}
