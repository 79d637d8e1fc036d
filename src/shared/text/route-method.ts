import type { RouteSettings } from '../protocol/settings'

/** How routes were traced, for the files and the report that hold them. It names no file, and so no patient. */
export function describeTracing(settings: RouteSettings): string {
  const { cost, steps, grey, window: greyWindow, maxDistance, algorithm, buckets, arity, snap, lumen } = settings
  return [
    `cost ${cost}`,
    cost !== 'vessel' && `steps ${steps}, grey ${grey}`,
    cost !== 'vessel' && greyWindow && `window ${greyWindow.join(' to ')}`,
    lumen ? `lumen set to ${lumen.join(' to ')}` : 'lumen learnt from the points',
    snap ? 'snapping on' : 'snapping off',
    maxDistance !== undefined && `greatest distance ${maxDistance}`,
    `algorithm ${algorithm}`,
    buckets && `${buckets} buckets`,
    arity && `arity ${arity}`
  ]
    .filter(Boolean)
    .join(', ')
}
