import { InputError } from '../../../shared/errors'
import type { SeriesSummary } from '../../../shared/protocol/scan'
import type { Modality, Range, Volume } from '../../../shared/volume/volume'
import type { Reader } from './load/choose-reader'

/** A volume as it was read, with what the reader has to say of it. It holds no patient name or ID. */
export interface Scan {
  readonly volume: Volume
  /** The least and the greatest value, if the reader came by them. */
  readonly range?: Range
  readonly format: string
  readonly modality: Modality
  /** The series description, or else the file's name. */
  readonly description: string
  /** How many time points or phases there are to choose from with `frame`. */
  readonly frameCount: number
  /** The one that was read. */
  readonly frame?: number
  /** What read the voxels, if a file holds them. */
  readonly reader?: Reader
  /** The DICOM series that it is. */
  readonly series?: SeriesSummary
  /** Set where its slices were not on one even, perpendicular grid. */
  readonly resampled?: boolean
  /** Set where the file does not say which way its axes run in the patient, so that left and right may be swapped. */
  readonly unoriented?: boolean
  /** One sentence for each thing that was resampled, filled, assumed or left out. */
  readonly notices: readonly string[]
  /** Every file that it was read from, so that no export overwrites one. */
  readonly files: readonly string[]
}

/** The path holds several series, and none was chosen. `listSeries` adds their thumbnails. */
export class ChooseSeries extends InputError {
  constructor(
    message: string,
    readonly series: readonly SeriesSummary[]
  ) {
    super(message)
  }
}
