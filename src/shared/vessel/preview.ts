import type { Monitor } from '../monitor'
import type { RouteRequest } from '../protocol/route'
import type { Curve } from '../volume/curve'
import type { PointLps } from '../volume/grid'
import { centreLeg, joinCurves, joinLegs, type CentredLeg } from './centre/join-legs'
import type { Anchor } from './learn/anchor'
import { firstBox } from './search/box'
import { anchorAt, anchorChains } from './search/chains'
import type { SearchContext } from './search/context'
import { costField } from './search/cost-field'
import { findLegs, legOf } from './search/legs'
import { PaperSearch } from './search/paper-search'
import { VesselSearch } from './search/vessel-search'
import { Cells } from './shape/cells'

/** What is kept while only the end moves. */
interface Kept {
  /** All of the request but the end. */
  readonly key: string
  /** The legs up to the last via point. */
  readonly settled: CentredLeg[]
  readonly from: Anchor
  search?: VesselSearch | PaperSearch
  /** The path that it found last. */
  line?: Curve
}

/** The box has this many times the usual margin, so that the cursor seldom leaves it. */
const WIDENING = 1.5
/** It is cut into at most so many cells, which are rated in a few frames' time. */
const MOST_CELLS = 4e5
/** The cursor may go into any twig, so the cost is that for a vessel of at most this radius. */
const TWIG_RADIUS_MM = 1
/** The line is centred once, and at so few points that a long one takes no longer than a short one. */
const DRAFT = { rounds: 1, mostPoints: 100 }

/** The line that follows the cursor. Its search goes on from where it was, and its lumen is learnt without the end. */
export class LivePreview {
  private kept?: Kept

  lineTo(context: SearchContext, request: RouteRequest, monitor: Monitor): PointLps[] {
    const { sampler, settings } = context
    const end = anchorAt(context, request.ends[0].to, 'The end')
    const kept = this.keptFor(context, request, monitor)
    const { from, settled } = kept
    if (settings.cost !== 'vessel') {
      if (!(kept.search instanceof PaperSearch))
        kept.search = new PaperSearch(context, { ...settings, cost: settings.cost }, from, [from])
      const leg = legOf(context, from, end, kept.search.pathsTo([end], monitor)[0])
      return joinCurves([...settled, leg].map(({ path }) => path.points))
    }
    if (!(kept.search instanceof VesselSearch && kept.search.field.cells.holds(end.centre))) {
      kept.search?.close()
      kept.search = undefined
      // The last line's course, such as over the arch, stays in the box.
      const box = firstBox(sampler.grid, from, end, WIDENING, kept.line)
      const cells = Cells.within(sampler.grid, box, sampler.finestMm, MOST_CELLS)
      const model = { ...from, radiusMm: Math.min(from.radiusMm, TWIG_RADIUS_MM) }
      kept.search = new VesselSearch(context, costField(context, cells, [model], monitor), from)
    }
    const leg = legOf(context, from, end, kept.search.pathTo(end, monitor))
    kept.line = leg.path.points
    return [...joinLegs(context, [...settled, centreLeg(context, leg, DRAFT)], []).points]
  }

  close(): void {
    this.kept?.search?.close()
    this.kept = undefined
  }

  private keptFor(context: SearchContext, { from, ends, noGo, settings }: RouteRequest, monitor: Monitor): Kept {
    const key = JSON.stringify([from, ends[0].via, noGo, settings])
    if (this.kept?.key === key) return this.kept
    this.close()
    const chain = anchorChains(context, { from, ends: ends.slice(0, 1) })[0].slice(0, -1)
    const settled = findLegs(context, [chain], new Set(), monitor)[0].map((leg) => centreLeg(context, leg))
    return (this.kept = { key, from: chain[chain.length - 1], settled })
  }
}
