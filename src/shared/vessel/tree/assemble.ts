import type { Monitor } from '../../monitor'
import type { Route } from '../../protocol/route'
import { quantile } from '../../statistics'
import { pointAlong } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import type { SearchContext } from '../search/context'
import type { Branch } from './branch'
import { measureChain, takeOff, type Measured } from './measure'
import type { Chain } from './skeleton'

/** A branch's diameter is that which this share of its length exceeds, since it tapers. */
const WIDE_SHARE = 0.25
/** The route to a tip has a via point this far beyond the mouth of each branch on which it stays for twice as far. */
const VIA_BEYOND_MM = 10
/** It has one every so far along the first branch, which may wind, and be dimmer than what lies beside it. */
const VIA_PITCH_MM = 150

/** Measures each vessel, and links it to its parent. One that is too thin is left out, with all that grows from it. */
export function branchesOf(
  context: SearchContext,
  chains: readonly Chain[],
  minDiameterMm: number,
  monitor: Monitor
): Branch[] {
  const total = chains.reduce((sum, { knots }) => sum + knots.length, 0)
  const kept = new Map<number | null, Kept>()
  let done = 0
  chains.forEach(({ knots, parent }, n) => {
    const tick = (): void => monitor.progress('Measuring the branches', done / total)
    const above = kept.get(parent)
    const measured = (above || parent === null) && measureChain(context, knots, above?.branch, tick)
    done += knots.length
    if (!measured || (above && !knots[1].onTrunk && !(widthOf(measured.route) >= minDiameterMm))) return
    const { route } = measured
    const link = above && { parent: above.branch.id, ...takeOff(above.branch, measured) }
    const upstream = above && link ? viaUpTo(above, link.parentAtMm) : []
    const end = { to: route.points[route.points.length - 1], via: viaUpTo({ ...measured, upstream }, route.lengthMm) }
    const branch = { id: kept.size, ...(link ?? { parent: null, parentAtMm: null, takeOffDeg: null }), ...route, end }
    kept.set(n, { ...measured, upstream, branch })
  })
  return [...kept.values()].map(({ branch }) => branch)
}

interface Kept extends Measured {
  readonly branch: Branch
  /** The via points up to its take-off. */
  readonly upstream: readonly PointLps[]
}

function widthOf({ stations }: Route): number {
  return quantile(
    stations.flatMap(({ section }) => (section ? [section.equivalentDiameterMm] : [])),
    1 - WIDE_SHARE
  )
}

function viaUpTo({ route, mouthMm, upstream }: Omit<Kept, 'branch'>, untilMm: number): PointLps[] {
  const lengths = route.stations.map(({ alongMm }) => alongMm)
  const via = [...upstream]
  const firstMm = mouthMm > 0 ? mouthMm + VIA_BEYOND_MM : VIA_PITCH_MM
  for (let mm = firstMm; mm + VIA_BEYOND_MM < untilMm; mm += VIA_PITCH_MM)
    via.push(pointAlong(route.points, lengths, mm))
  return via
}
