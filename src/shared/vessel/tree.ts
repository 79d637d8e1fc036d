import { InputError } from '../errors'
import { unmonitored, type Monitor } from '../monitor'
import { routeSettingsSchema } from '../protocol/settings'
import type { PointLps } from '../volume/grid'
import type { OrientedScan } from './aorta'
import { Blood } from './aorta/blood'
import { noAorta } from './aorta/locate'
import { Sampler } from './learn/sampler'
import type { Solvers } from './search/geodesics'
import { Obstacles } from './search/obstacles'
import { branchesOf } from './tree/assemble'
import type { VesselTree } from './tree/branch'
import { growFrom } from './tree/grow'
import { chainsFrom, knotAt } from './tree/skeleton'
import { aorticStock, stockAt, type Stock } from './tree/stock'

export interface TreeRequest {
  /** Without it, the tree grows from the top of the aorta. */
  readonly from?: PointLps
  /** Thinner branches are left out. */
  readonly minDiameterMm: number
}

/**
 * Grows the tree of vessels that is connected to a point, within the scan's mask: docs/automatic.md tells how. Throws an
 * `InputError` if no vessel is there.
 */
export function growTree(
  scan: OrientedScan,
  solvers: Solvers,
  { from, minDiameterMm }: TreeRequest,
  monitor: Monitor = unmonitored
): VesselTree {
  const sampler = new Sampler(scan.volume, scan.modality)
  const obstacles = new Obstacles(sampler.grid, scan.mask, [])
  const blood = new Blood(sampler)
  const grown = (stock: Stock) => ({
    root: stock.knots[0],
    isWhole: growFrom(blood, solvers.tiles.filters, stock, minDiameterMm, monitor)
  })
  const own = from && stockAt(blood, obstacles, from)
  const aorta = aorticStock(blood, obstacles, monitor)
  // An artery is best told from a vein downstream, so a start in the aorta's tree only gives that tree another root.
  const aortic = aorta && grown(aorta)
  const onTree = own && aortic && knotAt(aortic.root, own.knots[0].point)
  const tree = onTree ? { ...aortic, root: onTree } : own ? grown(own) : aortic
  if (!tree) throw noAorta()
  const context = { sampler, obstacles, solvers, settings: routeSettingsSchema.parse({}) }
  const branches = branchesOf(context, chainsFrom(tree.root), minDiameterMm, monitor)
  if (branches.length === 0) {
    throw new InputError(
      `No vessel of ${minDiameterMm} mm or more leads from the start. Move it, or lower the least diameter.`
    )
  }
  const notices = tree.isWhole
    ? []
    : [
        'The tree is too large to search in full, so far branches may be missing. Raise the least diameter, or crop the scan.'
      ]
  return { from: branches[0].points[0], branches, notices }
}
