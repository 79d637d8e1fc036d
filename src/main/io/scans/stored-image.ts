import type { Monitor } from '../../../shared/monitor'
import type { SeriesSummary } from '../../../shared/protocol/scan'
import type { Box } from '../../../shared/volume/crop'
import type { Modality, Voxels } from '../../../shared/volume/volume'
import type { Placement } from './check/array-header'
import type { Reader } from './load/choose-reader'

/** Labels are never interpolated, and a palette's numbers count, not its colours. */
export type Content = 'greys' | 'labels'

/** An image whose headers have been read, and whose voxels have not. */
export interface StoredImage extends Placement {
  /** For messages. */
  readonly name: string
  readonly format: string
  readonly modality: Modality
  readonly description: string
  readonly frameCount: number
  readonly frame: number
  readonly series?: SeriesSummary
  /** Gaps between slices that are wider than this stay blank. */
  readonly widestGapMm?: number
  /** Set where the file's numbers stand for others. */
  readonly rescale?: { readonly slope: number }
  readonly files: readonly string[]
  /** The rescaled values in a part of the stack. */
  read(box: Box, monitor: Monitor): Promise<{ voxels: Voxels; notices: readonly string[]; reader: Reader }>
}
