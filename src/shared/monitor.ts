import type { Size3 } from './volume/grid'

/** The link between long work and whoever waits for it. */
export interface Monitor {
  /**
   * Reports how far a stage has come, from 0 to 1, and throws `Cancelled` once the user has cancelled.
   * Long work calls it at least ten times a second; the monitor thins out the reports.
   */
  progress(stage: string, fraction: number): void
  /** A reader tells a volume's size, once that is known to be within the limits, before it reads the voxels. */
  sized?(size: Size3): void
}

export const unmonitored: Monitor = { progress: () => undefined }
