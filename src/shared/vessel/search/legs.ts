import type { Monitor } from '../../monitor'
import type { Anchor } from '../learn/anchor'
import type { Leg } from '../centre/join-legs'
import type { RoughPath, SearchContext } from './context'
import { searchVessel } from './vessel-search'
import { PaperSearch } from './paper-search'

/** The legs of each chain. All legs that leave from one place share one search. */
export function findLegs(
  context: SearchContext,
  chains: readonly Anchor[][],
  notices: Set<string>,
  monitor: Monitor
): Leg[][] {
  const { settings } = context
  const pairs = chains.map((chain) => chain.slice(1).map((to, n) => ({ from: chain[n], to })))
  const paths = new Map<Anchor, RoughPath | null>()
  return pairs.map((chain) =>
    chain.map(({ from, to }) => {
      if (!paths.has(to)) {
        const ends =
          settings.cost === 'vessel'
            ? [to]
            : pairs.flat().flatMap((pair) => (pair.from.point.join() === from.point.join() ? [pair.to] : []))
        const found =
          settings.cost === 'vessel'
            ? [searchVessel(context, from, to, monitor)]
            : searchPaper(context, { ...settings, cost: settings.cost }, from, ends, notices, monitor)
        ends.forEach((end, n) => paths.set(end, found[n]))
      }
      const leg = legOf(context, from, to, paths.get(to))
      if (!leg.path.exact) notices.add(`${settings.algorithm} is approximate here, so a cheaper path may exist.`)
      return leg
    })
  )
}

function searchPaper(
  context: SearchContext,
  settings: ConstructorParameters<typeof PaperSearch>[1],
  from: Anchor,
  ends: Anchor[],
  notices: Set<string>,
  monitor: Monitor
): (RoughPath | null)[] {
  const search = new PaperSearch(context, settings, from, [from, ...ends])
  try {
    for (const notice of search.notices) notices.add(notice)
    return search.pathsTo(ends, monitor)
  } finally {
    search.close()
  }
}

export function legOf(
  { obstacles, settings }: SearchContext,
  from: Anchor,
  to: Anchor,
  path: RoughPath | null | undefined
): Leg {
  if (!path) throw obstacles.unreachable(to.name, from.name, settings.maxDistance)
  return { from, to, path }
}
