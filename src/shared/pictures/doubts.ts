import type { Doubt, Route } from '../protocol/route'

export const DOUBT_COLOUR = '#ff7a59'

/** Short enough to stand in a picture. The route's warnings say more. */
export const DOUBT_TITLES: Record<Doubt['kind'], string> = {
  'outside-lumen': 'Outside the lumen',
  'other-structure': 'May be another structure',
  'doubles-back': 'Doubles back',
  'no-vessel': 'No vessel seen'
}

/** All stretches to mark, in order. A route that an older case holds has `outsideLumen` alone. */
export function doubtsOf({ doubts, outsideLumen }: Pick<Route, 'doubts' | 'outsideLumen'>): Doubt[] {
  const others = outsideLumen
    .filter((part) => !doubts.some(({ fromMm, toMm }) => fromMm <= part.fromMm && toMm >= part.toMm))
    .map((part): Doubt => ({ ...part, kind: 'outside-lumen' }))
  return [...doubts, ...others].sort((a, b) => a.fromMm - b.fromMm)
}

export function doubtAt(route: Pick<Route, 'doubts' | 'outsideLumen'>, alongMm: number): Doubt | undefined {
  return doubtsOf(route).find(({ fromMm, toMm }) => alongMm >= fromMm && alongMm <= toMm)
}
