import type { Monitor } from '../../../shared/monitor'
import type { SeriesSummary } from '../../../shared/protocol/scan'
import type { Box } from '../../../shared/volume/crop'
import type { SliceStack } from '../../../shared/volume/slice-stack'
import type { Modality, Voxels } from '../../../shared/volume/volume'

/** An image whose headers have been read, and whose voxels have not. */
export interface StoredImage {
  /** For messages. */
  readonly name: string
  readonly format: string
  readonly modality: Modality
  readonly description: string
  readonly frameCount: number
  readonly series?: SeriesSummary
  readonly stack: SliceStack
  /** Gaps between slices that are wider than this stay blank. */
  readonly widestGapMm?: number
  /** False where the file does not say where it lies in the patient, so that `stack` is assumed. */
  readonly placed: boolean
  /** Set where it gives a position, but no directions in the patient. */
  readonly unoriented?: boolean
  readonly notices: readonly string[]
  readonly files: readonly string[]
  /** The rescaled values in a part of the stack. */
  read(box: Box, monitor: Monitor): Promise<{ voxels: Voxels; notices: readonly string[] }>
}
