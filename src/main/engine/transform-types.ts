import type { Labels, Seeds } from '../../shared/distance/nearest-seed'
import type { DistanceResult } from '../../shared/distance/problem'
import type { MapSettings } from '../../shared/protocol/settings'
import type { Modality, Range } from '../../shared/volume/volume'

export interface TransformerOptions {
  /** There is a single `compute`, which saves memory: it may overwrite the volume, and keeps no map. */
  readonly once?: boolean
  /** A map need only hold until the next `compute` or `close`, which saves a copy. */
  readonly lends?: boolean
  /** The volume's least and greatest value, which saves a pass. */
  readonly range?: Range
  /** For the vessel cost. Without it, the values tell. */
  readonly modality?: Modality
}

export interface TransformRequest<Settings = MapSettings> {
  /** The background is where the mapped grey is 0. */
  readonly seeds: Seeds | 'background'
  /** It must not change while the transformer is open. */
  readonly mask?: Uint8Array
  readonly settings: Settings
  readonly wantLabels?: boolean
}

/** A map, by one kind of cost or the other. */
export interface Solved extends DistanceResult {
  /** Whether the last map was updated, and not made anew. */
  readonly updated: boolean
  readonly notices: readonly string[]
  findLabels(): Labels
}
