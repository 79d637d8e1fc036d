import type { RouteRequest } from '../../protocol/route'
import type { PointLps } from '../../volume/grid'
import { findAnchor, type Anchor } from '../learn/anchor'
import type { SearchContext } from './context'

/** Learns the lumen at one of the user's points. Throws an `InputError` if no route can pass there. */
export function anchorAt({ sampler, obstacles, settings }: SearchContext, point: PointLps, name: string): Anchor {
  obstacles.check(point, name)
  return findAnchor(sampler, point, name, settings.lumen, obstacles.allows)
}

/** For each end, the points that its route passes, from the start on. */
export function anchorChains(context: SearchContext, { from, ends }: Pick<RouteRequest, 'from' | 'ends'>): Anchor[][] {
  const start = anchorAt(context, from, 'The start')
  return ends.map(({ to, via }, n) => [
    start,
    ...via.map((point, m) =>
      anchorAt(context, point, `Via point ${m + 1}${ends.length > 1 ? ` of end ${n + 1}` : ''}`)
    ),
    anchorAt(context, to, ends.length > 1 ? `End ${n + 1}` : 'The end')
  ])
}
