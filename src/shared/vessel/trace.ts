import { unmonitored, type Monitor } from '../monitor'
import type { Route, RouteRequest } from '../protocol/route'
import type { RouteSettings } from '../protocol/settings'
import type { PointLps } from '../volume/grid'
import type { Modality, Volume } from '../volume/volume'
import { findAnchor, type Anchor } from './learn/anchor'
import { assembleRoute } from './check/checked-route'
import type { Curve } from '../volume/curve'
import { findLegs, legOf } from './search/legs'
import { centreLeg, joinCurves, joinLegs, type CentredLeg } from './centre/join-legs'
import { firstBox } from './search/box'
import type { SearchContext } from './search/context'
import { fieldIn, VesselSearch } from './search/vessel-search'
import { Obstacles } from './search/obstacles'
import { PaperSearch } from './search/paper-search'
import type { Solvers } from './search/geodesics'
import { Sampler } from './learn/sampler'

export interface TracedScan {
  readonly volume: Volume
  readonly modality: Modality
  /** Routes stay where this is not 0. */
  readonly mask?: Uint8Array
}

/** What `preview` keeps while only the end moves. */
interface LiveState {
  /** All of the request but the end. */
  readonly key: string
  /** The legs up to the last via point. */
  readonly settled: CentredLeg[]
  readonly from: Anchor
  search?: VesselSearch | PaperSearch
}

const CENTRING_ROUNDS = 4
const LIVE_CENTRING_ROUNDS = 1
/** The live search starts in a box with this many times the usual margin, so that the cursor seldom leaves it. */
const LIVE_WIDENING = 3

/**
 * Traces routes in one scan: docs/tracing.md tells how. A point outside the volume or the mask or in a no-go sphere,
 * and an end that no path reaches, throw an `InputError` that names the point.
 */
export class RouteTracer {
  private readonly sampler: Sampler
  private live?: LiveState

  constructor(
    private readonly scan: TracedScan,
    private readonly solvers: Solvers
  ) {
    this.sampler = new Sampler(scan.volume, scan.modality)
  }

  /** One measured route for each end. The result does not depend on earlier calls. */
  trace(request: RouteRequest, monitor: Monitor = unmonitored): { routes: Route[]; notices: string[] } {
    const context = this.contextOf(request)
    const notices = new Set(unusedSettings(request.settings))
    const chains = this.anchorChains(context, request)
    const routes = routesAlong(context, chains, notices, monitor)
    return { routes, notices: [...notices] }
  }

  /**
   * The line to the first end, quickly and without measures. While only that end changes, the search goes on from
   * where it was. Its lumen is learnt without the end, so it can differ from the route that `trace` then gives.
   */
  preview(request: RouteRequest, monitor: Monitor = unmonitored): PointLps[] {
    const context = this.contextOf(request)
    const { settings } = request
    const [{ to, via }] = request.ends
    const end = this.anchorAt(context, to, 'The end')
    const key = JSON.stringify([request.from, via, request.noGo, settings])
    if (this.live?.key !== key) {
      this.close()
      const chain = this.anchorChains(context, { ...request, ends: [{ to, via }] })[0].slice(0, -1)
      const legs = findLegs(context, [chain], new Set(), monitor)[0]
      this.live = {
        key,
        from: chain[chain.length - 1],
        settled: legs.map((leg) => centreLeg(context, leg, CENTRING_ROUNDS, () => undefined))
      }
    }
    const { live } = this
    const { from, settled } = live
    if (live.search instanceof VesselSearch && !live.search.field.cells.holds(end.centre)) {
      live.search.close()
      live.search = undefined
    }
    live.search ??=
      settings.cost === 'vessel'
        ? new VesselSearch(
            context,
            fieldIn(context, firstBox(this.sampler.grid, from, end, LIVE_WIDENING), [from], monitor, 1e6),
            from,
            []
          )
        : new PaperSearch(context, { ...settings, cost: settings.cost }, from, [from])
    const leg = legOf(
      context,
      from,
      end,
      live.search instanceof VesselSearch ? live.search.pathTo(end, monitor) : live.search.pathsTo([end], monitor)[0]
    )
    if (settings.cost !== 'vessel') return joinCurves([...settled, leg].map(({ path }) => path.points))
    return [
      ...joinLegs(context, [...settled, centreLeg(context, leg, LIVE_CENTRING_ROUNDS, () => undefined)], []).points
    ]
  }

  /** The middle of the vessel in or beside which a point lies, level with it. The point itself if there is none, or snapping does not apply. */
  snap(point: PointLps, settings: RouteSettings): PointLps {
    if (!settings.snap || settings.cost !== 'vessel') return point
    return this.anchorAt(this.contextOf({ noGo: [], settings }), point, 'The point').centre
  }

  /** Frees what `preview` has kept. The tracer can still be used. */
  close(): void {
    this.live?.search?.close()
    this.live = undefined
  }

  private contextOf({ noGo, settings }: Pick<RouteRequest, 'noGo' | 'settings'>): SearchContext {
    const { sampler, solvers } = this
    return { sampler, solvers, settings, obstacles: new Obstacles(sampler.grid, this.scan.mask, noGo) }
  }

  private anchorAt({ obstacles, settings }: SearchContext, point: PointLps, name: string): Anchor {
    obstacles.check(point, name)
    return findAnchor(this.sampler, point, name, settings.lumen, obstacles.allows)
  }

  /** For each end, the points that its route passes, from the start on. */
  private anchorChains(context: SearchContext, { from, ends }: RouteRequest): Anchor[][] {
    const start = this.anchorAt(context, from, 'The start')
    return ends.map(({ to, via }, n) => [
      start,
      ...via.map((point, m) =>
        this.anchorAt(context, point, `Via point ${m + 1}${ends.length > 1 ? ` of end ${n + 1}` : ''}`)
      ),
      this.anchorAt(context, to, ends.length > 1 ? `End ${n + 1}` : 'The end')
    ])
  }
}

function routesAlong(
  context: SearchContext,
  chains: readonly Anchor[][],
  notices: Set<string>,
  monitor: Monitor
): Route[] {
  const middles: Curve[] = []
  return findLegs(context, chains, notices, monitor).map((legs, n) => {
    const progress = (fraction: number): void => monitor.progress('Measuring the route', (n + fraction) / chains.length)
    const centred = legs.map((leg) => centreLeg(context, leg, CENTRING_ROUNDS, () => progress(0)))
    const parts = joinLegs(context, centred, middles)
    middles.push(parts.middle.points)
    return assembleRoute(context.sampler, parts, progress)
  })
}

function unusedSettings({ cost, grey, window, steps }: RouteSettings): string[] {
  if (cost !== 'vessel' || (grey === 'raw' && !window && steps === 'mm')) return []
  return [
    'The vessel cost learns its own greys and steps in mm, so the grey mapping, window and step lengths were not used.'
  ]
}
