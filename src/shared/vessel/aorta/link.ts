import type { Ring } from './ring'

/** A ring in a chain of rings. Its axis points away from the seed. */
export interface Link extends Ring {
  readonly parent: Link | null
  readonly children: Link[]
  /** From its parent. */
  readonly stepMm: number
  readonly alongMm: number
  /** The level that the last few centimetres lead one to expect. */
  readonly usualLevel: number
  /** How much has lately been unlike a vessel, in mm. A good stretch pays it off. */
  readonly debtMm: number
  /** Chains grow in the order of this, so that a good one takes a vessel before a poor one can. */
  readonly cost: number
  /** Set where the vessel leaves the scan. */
  atEdge: boolean
}

/** A chain ends when its debt passes this. */
export const MOST_DEBT_MM = 12
