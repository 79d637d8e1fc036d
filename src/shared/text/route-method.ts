import { version } from '../../../package.json'
import type { RouteRequest } from '../protocol/route'
import type { RouteSettings } from '../protocol/settings'
import type { PointLps } from '../volume/grid'

export const MEASURED_BY = `Measured in Greyway ${version}, in LPS mm.`

export const pointText = (point: PointLps): string => `(${point.map((mm) => mm.toFixed(2)).join(' ')})`

/** How routes were traced, for the files and the report that hold them. It names no file, and so no patient. */
export function describeTracing(settings: RouteSettings): string {
  const { cost, steps, grey, window: greyWindow, maxDistance, algorithm, buckets, arity, snap, lumen } = settings
  return [
    `cost ${cost}`,
    cost !== 'vessel' && `steps ${steps}, grey ${grey}`,
    cost !== 'vessel' && greyWindow && `window ${greyWindow.join(' to ')}`,
    cost !== 'vessel' && (settings.greyWeight ?? 1) !== 1 && `grey weight ${settings.greyWeight}`,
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

/** All that is needed to trace the routes again on the same scan, for the files that hold them. */
export function routeProvenance({ from, ends, noGo, settings }: RouteRequest, masked = false): string {
  const legs = ends.map(({ to, via }) =>
    [...via.map((point) => `via ${pointText(point)}`), `to ${pointText(to)}`].join(' ')
  )
  const spheres = noGo.map(({ centre, radiusMm }) => `, not within ${radiusMm} mm of ${pointText(centre)}`)
  const method = `${describeTracing(settings)}${masked ? ', within a mask' : ''}`
  return `Traced by Greyway ${version} from ${pointText(from)} ${legs.join(' and ')}${spheres.join('')} in LPS mm: ${method}.`
}

/** The same for a tree. */
export function treeProvenance({ from, minDiameterMm }: { from: PointLps; minDiameterMm: number }): string {
  return `Tree grown by Greyway ${version} from ${pointText(from)} in LPS mm, down to a diameter of ${minDiameterMm} mm.`
}
