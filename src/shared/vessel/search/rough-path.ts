import type { Curve } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import type { Anchor } from '../learn/anchor'

/** A cheapest path, through the centres of voxels or cells. The paper's costs know nothing of vessels, and give the first three. */
export interface RoughPath {
  readonly points: PointLps[]
  readonly cost: number
  readonly exact: boolean
  /** At each point, the radius of the tube that the filters saw, to within a third or so. */
  readonly radiiMm?: readonly number[]
  /** And how tubular it was. */
  readonly tubularity?: readonly number[]
  readonly branches?: readonly SideBranch[]
  readonly detours?: readonly Detour[]
}

/** A vessel that opens into the path's own. */
export interface SideBranch {
  /** From the path out into the branch. */
  readonly points: Curve
  readonly radiusMm: number
}

/** Another way between two places of a path. */
export interface Detour {
  readonly points: PointLps[]
  /** The cheapest path through this point takes the detour. */
  readonly via: PointLps
  /** Its cost over that of the part of the path which it replaces. */
  readonly costRatio: number
}

/** The way from one of the user's points to the next. */
export interface Leg {
  readonly from: Anchor
  readonly to: Anchor
  readonly path: RoughPath
}
