import type { Monitor } from '../monitor'
import type { RouteRequest } from '../protocol/route'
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
}

/** The box has this many times the usual margin, so that the cursor seldom leaves it. */
const WIDENING = 3
/** It is cut into at most so many cells, which can be rated between two frames or so. */
const MOST_CELLS = 1e6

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
      const cells = Cells.within(
        sampler.grid,
        firstBox(sampler.grid, from, end, WIDENING),
        sampler.finestMm,
        MOST_CELLS
      )
      kept.search = new VesselSearch(context, costField(context, cells, [from], monitor), from)
    }
    const leg = legOf(context, from, end, kept.search.pathTo(end, monitor))
    return [...joinLegs(context, [...settled, centreLeg(context, leg, { rounds: 1 })], []).points]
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
