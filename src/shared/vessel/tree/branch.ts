import type { Route } from '../../protocol/route'
import type { PointLps } from '../../volume/grid'

/** Thinner vessels are mostly blur in a scan of the trunk. */
export const DEFAULT_MIN_DIAMETER_MM = 2

/** One vessel, from where it leaves its parent's centreline to its tip. At a fork, the wider vessel carries on. */
export interface Branch extends Route {
  /** From 0. Parents come before their children. */
  id: number
  /** Null for a branch that begins at the tree's start: there are two if the start lies in the middle of a vessel. */
  parent: number | null
  /** Where it leaves its parent, in mm along that. */
  parentAtMm: number | null
  /** The angle between it and its parent's onward course: 0 is straight on. */
  takeOffDeg: number | null
  /** With the tree's `from`, the points of an ordinary route to its tip. */
  end: { to: PointLps; via: PointLps[] }
}

export interface VesselTree {
  /** The start, in the middle of its vessel. */
  from: PointLps
  branches: Branch[]
  notices: string[]
}
