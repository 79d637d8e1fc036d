import type { Grid } from '../../../../shared/volume/grid'
import type { Modality, VoxelType } from '../../../../shared/volume/volume'

/** What a header has to say of a volume. */
export interface VolumeDescription {
  readonly grid: Grid
  readonly type: VoxelType
  readonly modality: Modality
  /** One line of printable ASCII. */
  readonly provenance: string
}
