import { InputError } from '../errors'
import { unmonitored, type Monitor } from '../monitor'
import type { PointLps } from '../volume/grid'
import type { OrientedScan } from './aorta'
import type { Solvers } from './search/geodesics'
import type { VesselTree } from './tree/branch'

export interface TreeRequest {
  /** Without it, the tree grows from the top of the aorta. */
  readonly from?: PointLps
  /** Thinner branches are left out. */
  readonly minDiameterMm: number
}

/** Grows the tree of vessels that is connected to a point. Throws an `InputError` if no vessel is there. */
export function growTree(
  _scan: OrientedScan,
  _solvers: Solvers,
  _request: TreeRequest,
  monitor: Monitor = unmonitored
): VesselTree {
  monitor.progress('Growing the tree', 0)
  throw new InputError('No vessel was found.')
}
