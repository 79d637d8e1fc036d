import { unmonitored, type Monitor } from '../monitor'
import type { Route, RouteRequest } from '../protocol/route'
import type { RouteSettings } from '../protocol/settings'
import type { Curve } from '../volume/curve'
import type { PointLps } from '../volume/grid'
import type { Modality, Volume } from '../volume/volume'
import { centreLeg, joinLegs } from './centre/join-legs'
import { checkRoute } from './check/checked-route'
import { Sampler } from './learn/sampler'
import { surveyCourse } from './measure/survey'
import { LivePreview } from './preview'
import { anchorAt, anchorChains } from './search/chains'
import type { SearchContext } from './search/context'
import type { Solvers } from './search/geodesics'
import { findLegs } from './search/legs'
import { Obstacles } from './search/obstacles'

export interface TracedScan {
  readonly volume: Volume
  readonly modality: Modality
  /** Routes stay where this is not 0. */
  readonly mask?: Uint8Array
}

/**
 * Traces routes in one scan: docs/tracing.md tells how. A point outside the volume or the mask or in a no-go sphere,
 * and an end that no path reaches, throw an `InputError` that names the point.
 */
export class RouteTracer {
  private readonly sampler: Sampler
  private readonly live = new LivePreview()

  constructor(
    private readonly scan: TracedScan,
    private readonly solvers: Solvers
  ) {
    this.sampler = new Sampler(scan.volume, scan.modality)
  }

  /** One measured route for each end. A route depends neither on earlier calls nor on later ends. */
  trace(request: RouteRequest, monitor: Monitor = unmonitored): { routes: Route[]; notices: string[] } {
    const context = this.contextOf(request)
    const notices = new Set(unusedSettings(request.settings))
    const trunks: Curve[] = []

    // Learn the lumen at each point. Then rate the shape about each two, and search between them.
    const chains = anchorChains(context, request)
    const routes = findLegs(context, chains, notices, monitor).map((legs, n) => {
      const progress = (fraction = 0): void => monitor.progress('Measuring the route', (n + fraction) / chains.length)
      // Centre, measure and check.
      const centred = legs.map((leg) => centreLeg(context, leg, { progress }))
      const course = joinLegs(context, centred, trunks)
      trunks.push(course.middle.points)
      return checkRoute(context, course, surveyCourse(this.sampler, course, progress))
    })
    return { routes, notices: [...notices] }
  }

  /** The line to the first end, quickly and without measures. It can differ from the route that `trace` then gives. */
  preview(request: RouteRequest, monitor: Monitor = unmonitored): PointLps[] {
    return this.live.lineTo(this.contextOf(request), request, monitor)
  }

  /** The middle of the vessel in or beside which a point lies, level with it. The point itself if there is none, or snapping does not apply. */
  snap(point: PointLps, settings: RouteSettings): PointLps {
    if (!settings.snap || settings.cost !== 'vessel') return point
    return anchorAt(this.contextOf({ noGo: [], settings }), point, 'The point').centre
  }

  /** Frees what `preview` has kept. The tracer can still be used. */
  close(): void {
    this.live.close()
  }

  private contextOf({ noGo, settings }: Pick<RouteRequest, 'noGo' | 'settings'>): SearchContext {
    const { sampler, solvers } = this
    return { sampler, solvers, settings, obstacles: new Obstacles(sampler.grid, this.scan.mask, noGo) }
  }
}

function unusedSettings({ cost, grey, greyWeight = 1, window, steps }: RouteSettings): string[] {
  if (cost !== 'vessel' || (grey === 'raw' && greyWeight === 1 && !window && steps === 'mm')) return []
  return [
    'The vessel cost learns its own greys and steps in mm, so the grey mapping, window and step lengths were not used.'
  ]
}
