import type { Fork, Route } from '../protocol/route'
import type { Branch } from '../vessel/tree/branch'
import { placeOn, pointAt } from './places'

/** A branch leaves its parent's centreline up to about this far from the mouth that a route sees in its wall. */
const SAME_FORK_MM = 5

/** The route with the tree's forks that it passes, besides those it has found itself. The same route if none is new. */
export function withTreeForks<R extends Route>(route: R, branches: readonly Branch[]): R {
  const forks: Fork[] = []
  for (const { parent, points } of branches) {
    const atMm = parent === null ? null : placeOn(route, points[0])
    if (atMm === null) continue
    const isNear = ({ fromMm, toMm }: Fork): boolean => atMm >= fromMm - SAME_FORK_MM && atMm <= toMm + SAME_FORK_MM
    if (![...route.forks, ...forks].some(isNear))
      forks.push({ atMm, fromMm: atMm, toMm: atMm, point: pointAt(route, atMm) })
  }
  return forks.length === 0 ? route : { ...route, forks: [...route.forks, ...forks].sort((a, b) => a.atMm - b.atMm) }
}
