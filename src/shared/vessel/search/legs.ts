import type { Monitor } from '../../monitor'
import type { Anchor } from '../learn/anchor'
import { searchVessel } from './both-ways'
import type { SearchContext } from './context'
import { PaperSearch } from './paper-search'
import type { Leg, RoughPath } from './rough-path'

/** The legs between the points of each chain. `notices` gains what the user should know of the searches. */
export function findLegs(
  context: SearchContext,
  chains: readonly Anchor[][],
  notices: Set<string>,
  monitor: Monitor
): Leg[][] {
  const { settings } = context
  const pairs = chains.map((chain) => chain.slice(1).map((to, n) => ({ from: chain[n], to })))
  const paths = new Map<Anchor, RoughPath | null>()
  for (const { from, to } of pairs.flat()) {
    if (settings.cost === 'vessel') paths.set(to, searchVessel(context, from, to, monitor))
    else if (!paths.has(to)) {
      // The paper's costs do not depend on the ends, so all legs from one place share a search.
      const ends = pairs.flat().flatMap((pair) => (pair.from.point.join() === from.point.join() ? [pair.to] : []))
      const search = new PaperSearch(context, { ...settings, cost: settings.cost }, from, [from, ...ends])
      try {
        for (const notice of search.notices) notices.add(notice)
        search.pathsTo(ends, monitor).forEach((path, n) => paths.set(ends[n], path))
      } finally {
        search.close()
      }
    }
    if (!legOf(context, from, to, paths.get(to)).path.exact)
      notices.add(`${settings.algorithm} is approximate here, so a cheaper path may exist.`)
  }
  return pairs.map((chain) => chain.map(({ from, to }) => legOf(context, from, to, paths.get(to))))
}

/** Throws an `InputError` where there is no path. */
export function legOf(
  { obstacles, settings }: SearchContext,
  from: Anchor,
  to: Anchor,
  path: RoughPath | null | undefined
): Leg {
  if (!path) throw obstacles.unreachable(to.name, from.name, settings.maxDistance)
  return { from, to, path }
}
