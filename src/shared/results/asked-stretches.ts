import { InputError } from '../errors'
import { planStretch, type PlannedStretch } from '../planning/plan'
import type { Sheath } from '../protocol/plan'
import type { Route } from '../protocol/route'
import { namedRoute, type NamedRoute } from './results'

/** A stretch as the command line and the library take it: in mm from the start, on every route. */
export interface AskedStretch {
  readonly name?: string
  readonly fromMm: number
  readonly toMm: number
}

export interface Asked {
  /** One for each route. Without them, the routes are numbered. */
  readonly names?: readonly string[]
  readonly stretches?: readonly AskedStretch[]
  readonly sheath?: Sheath
}

export function hasDistinctNames(stretches: readonly AskedStretch[]): boolean {
  const names = stretches.flatMap(({ name }) => name ?? [])
  return new Set(names).size === names.length
}

/** Names the routes and measures the stretches. The last stretch without a name is each route's `stretch`. */
export function withAskedStretches(
  traced: readonly Route[],
  { names = [], stretches = [], sheath }: Asked
): { routes: NamedRoute[]; notices: string[] } {
  const named = traced.map((route, n) => namedRoute(route, { name: names[n] ?? `Route ${n + 1}` }, { sheath }).route)
  for (const stretch of stretches) checkReached(stretch, named)
  const unnamed = stretches.findLast(({ name }) => name === undefined)
  const notices: string[] = []
  const measure = (route: NamedRoute, { name, fromMm, toMm }: AskedStretch): PlannedStretch | undefined => {
    const [title, isReached] = [name ? `the stretch “${name}”` : 'its stretch', fromMm < route.lengthMm]
    if (toMm > route.lengthMm) {
      const outcome = isReached ? 'ends there too' : 'is not measured on it'
      notices.push(`${route.name} ends at ${route.lengthMm.toFixed(1)} mm, so ${title} ${outcome}.`)
    }
    return isReached ? planStretch(route, [fromMm, Math.min(toMm, route.lengthMm)], { sheath }) : undefined
  }
  const routes = named.map((route) => ({
    ...route,
    ...(unnamed && { stretch: measure(route, unnamed) }),
    stretches: stretches.flatMap((asked) => {
      const measured = asked !== unnamed && measure(route, asked)
      return measured ? { name: asked.name ?? `${asked.fromMm} to ${asked.toMm} mm`, ...measured } : []
    })
  }))
  return { routes, notices }
}

/** A named stretch may be meant for the longer routes alone. One with no name must be on all. */
function checkReached({ name, fromMm }: AskedStretch, routes: readonly NamedRoute[]): void {
  const short = routes.filter(({ lengthMm }) => lengthMm <= fromMm)
  if (short.length < (name === undefined ? 1 : routes.length)) return
  throw new InputError(
    `--stretch ${name ? `“${name}” ` : ''}begins at ${fromMm} mm, but ${short[0].name} is only ` +
      `${short[0].lengthMm.toFixed(1)} mm long. Give a stretch within it.`
  )
}
