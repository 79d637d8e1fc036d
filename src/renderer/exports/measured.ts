import { measureCalipers } from '../../shared/planning/calipers'
import { planOf } from '../../shared/planning/plan'
import type { MeasuredWork } from '../../shared/protocol/job-kinds/export'
import type { RouteRequest } from '../../shared/protocol/route'
import { withoutNames } from '../../shared/text/anonymise'
import { DEFAULT_MIN_DIAMETER_MM } from '../../shared/vessel/tree/branch'
import { useCaseStore } from '../stores/case'
import { useFindingStore } from '../stores/finding'
import { useRoutesStore, type TracedRoute } from '../stores/routes'
import { useScanStore } from '../stores/scan'
import { useTreeStore } from '../stores/tree'
import { useWorkStore } from '../stores/work'
import { inWindowWords } from '../work/wording'

/** The request that gives these routes. There must be one at least. */
export function tracedBy(traced: readonly TracedRoute[]): RouteRequest {
  const { start, noGo, routeSettings: settings } = useWorkStore().work
  const ends = traced.map(({ end: { to, via } }) => ({ to, via }))
  return { from: start ?? traced[0].route.points[0], ends, noGo, settings }
}

/** The scan's notices and `own`, without the names of files, which are often those of patients. */
function withScanNotices(own: readonly string[]): string[] {
  const { info, address } = useScanStore()
  const names = [info?.description, address?.name, useWorkStore().work.mask?.name]
  const all = new Set([...own, ...useCaseStore().notices, ...(info?.notices ?? [])])
  return [...all].map((notice) => withoutNames(inWindowWords(notice), names))
}

/** The routes with their plans, and the calipers: what every export of them is made from. Null if there are none. */
function measuredRoutes(): MeasuredWork | null {
  const { traced, byEndId, notices } = useRoutesStore()
  const { work } = useWorkStore()
  if (traced.length + work.rulers.length + work.angles.length === 0) return null
  const untraced = work.ends.length - traced.length
  return {
    caseId: work.caseId,
    routes: traced.map(({ end, route: { forks } }) => ({
      name: end.name,
      colour: end.colour,
      // The plan holds the corrected outlines, so it goes with the route as it was traced.
      route: { ...byEndId[end.id], forks },
      plan: planOf(work, end)
    })),
    tracedBy: traced.length > 0 ? tracedBy(traced) : undefined,
    calipers: measureCalipers(work, byEndId),
    notices: withScanNotices([
      ...(untraced > 0 ? [`No route was found to ${untraced} of the ${work.ends.length} ends.`] : []),
      ...useFindingStore().notices,
      ...notices
    ])
  }
}

/** The tree without what was cut off. Null unless it is shown. */
function measuredTree(): MeasuredWork | null {
  const { grown, shown, notices } = useTreeStore()
  if (!grown || shown.length === 0) return null
  const cut = grown.branches.length - shown.length
  return {
    caseId: useWorkStore().work.caseId,
    routes: [],
    tree: { from: grown.from, minDiameterMm: DEFAULT_MIN_DIAMETER_MM, branches: [...shown] },
    notices: withScanNotices([
      ...(cut > 0 ? [`The user cut off ${cut} of the ${grown.branches.length} branches.`] : []),
      ...notices
    ])
  }
}

/** What is ready to be exported, and what to say of an export that lacks it. */
export interface Measured {
  readonly routes: MeasuredWork | null
  readonly tree: MeasuredWork | null
  readonly need: string
}

/** Nothing is exported while a part of it is still being worked out. */
export function measured(): Measured {
  if (useRoutesStore().tracing) return { routes: null, tree: null, need: 'Wait until the routes are traced.' }
  if (useTreeStore().growing) return { routes: null, tree: null, need: 'Wait until the tree is grown.' }
  return { routes: measuredRoutes(), tree: measuredTree(), need: 'Trace a route first.' }
}
