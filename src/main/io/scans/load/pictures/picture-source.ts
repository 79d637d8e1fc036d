import type { Size3 } from '../../../../../shared/volume/grid'
import type { Samples } from '../samples'

/** A picture whose header has been read. Its functions throw if the data are damaged. */
export interface PictureSource {
  readonly size: Size3
  readonly channels: number
  /** The values of one page, with a pixel's channels together. */
  readPage(index: number): Promise<Samples>
}
