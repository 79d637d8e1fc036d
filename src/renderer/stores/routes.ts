import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { Cancelled, messageOf } from '../../shared/errors'
import { correctRoute, type CorrectedRoute } from '../../shared/planning/corrections'
import { withTreeForks } from '../../shared/planning/forks'
import { tieStretch } from '../../shared/planning/plan'
import type { JobRequest } from '../../shared/protocol/jobs'
import type { Route, RouteRequest } from '../../shared/protocol/route'
import type { RouteEnd } from '../../shared/protocol/work'
import type { PointLps } from '../../shared/volume/grid'
import { runJob, type JobOptions } from '../api/jobs'
import { requestKey } from '../work/request-key'
import { useActivityStore } from './activity'
import { useScanStore } from './scan'
import { useTreeStore } from './tree'
import { useWorkStore } from './work'

export interface TracedRoute {
  readonly end: RouteEnd
  /** With the outlines that the user corrected, and the tree's forks. */
  readonly route: CorrectedRoute
}

type Leg = RouteRequest['ends'][number]

/** A route with its notices, or the reason why there is none. */
interface Outcome {
  route?: Route
  notices?: readonly string[]
  problem?: string
}

/** So many earlier routes are kept, which lets undo show them at once. */
const REMEMBERED_ROUTES = 24

async function traceTree(request: JobRequest<'trace'>, options: JobOptions): Promise<Outcome[]> {
  const { ends } = request.route
  try {
    const { routes, notices } = await runJob('trace', request, options)
    return routes.map((route) => ({ route, notices }))
  } catch (error) {
    if (error instanceof Cancelled) return ends.map(() => ({ problem: 'Tracing was cancelled. Your points are kept.' }))
    if (ends.length === 1) return [{ problem: messageOf(error) }]
    // One end that cannot be reached must not take the other routes with it.
    const alone = ends.map((end) => traceTree({ ...request, route: { ...request.route, ends: [end] } }, options))
    return (await Promise.all(alone)).flat()
  }
}

/** The routes of the work. A result is filed under what was asked, so an outdated one is never handed out. */
export const useRoutesStore = defineStore('routes', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const activity = useActivityStore()
  const tree = useTreeStore()

  const outcomes = shallowRef(new Map<string, Outcome>())
  const tracing = ref(false)
  const activeId = ref<string | null>(null)
  let running: AbortController | undefined

  function requestFor(legs: readonly Leg[]): JobRequest<'trace'> | null {
    const { start, noGo, routeSettings } = work.work
    if (!scan.info || !start || legs.length === 0) return null
    const ends = legs.map(({ to, via }) => ({ to, via }))
    return { scanId: scan.info.id, route: { from: start, ends, noGo, settings: routeSettings } }
  }

  const keyOf = (end: Leg): string => requestKey(requestFor([end]))
  const outcomeOf = (end: Leg): Outcome => outcomes.value.get(keyOf(end)) ?? {}

  const outlines = computed(() => work.work.outlines)
  const completed = computed(() => {
    const [corrections, branches] = [outlines.value, tree.branches]
    const known = new WeakMap<Route, CorrectedRoute>()
    return (route: Route): CorrectedRoute => {
      const whole = known.get(route) ?? withTreeForks(correctRoute(route, corrections), branches)
      known.set(route, whole)
      return whole
    }
  })

  /** Keeps its identity until a route or an end really changes. */
  const traced = computed<readonly TracedRoute[]>((before = []) => {
    const now = work.work.ends.flatMap((end) => {
      const found = outcomeOf(end).route
      const route = found && completed.value(found)
      return route ? (before.find((old) => old.end === end && old.route === route) ?? { end, route }) : []
    })
    return now.length === before.length && now.every((item, n) => item === before[n]) ? before : now
  })
  /** The routes as they were traced, which is how a case keeps them. */
  const byEndId = computed(() =>
    Object.fromEntries(traced.value.map(({ end, route }) => [end.id, outcomeOf(end).route ?? route]))
  )
  const activeEnd = computed(
    () => work.work.ends.find(({ id }) => id === activeId.value) ?? work.work.ends.at(-1) ?? null
  )
  const active = computed(() => traced.value.find(({ end }) => end === activeEnd.value) ?? null)
  const notices = computed(() => [...new Set(work.work.ends.flatMap((end) => outcomeOf(end).notices ?? []))])
  const problemOf = (end: RouteEnd): string | undefined => outcomeOf(end).problem

  /** Traces the tree, unless every end has its route. */
  async function trace(): Promise<void> {
    running?.abort()
    const { signal } = (running = new AbortController())
    const keys = work.work.ends.map(keyOf)
    const known = [...outcomes.value].filter(([, { route }]) => route)
    const kept = new Map(known.filter(([key], n) => keys.includes(key) || n >= known.length - REMEMBERED_ROUTES))
    outcomes.value = kept
    const request = requestFor(work.work.ends)
    tracing.value = request !== null && keys.some((key) => !kept.has(key))
    if (!request || !tracing.value) return
    const found = await activity.track('Tracing', (options) => traceTree(request, options), { signal })
    if (signal.aborted) return
    const fresh = keys.map((key, n) => [key, found[n].route ? found[n] : (kept.get(key) ?? found[n])] as const)
    outcomes.value = new Map([...kept, ...fresh])
    tracing.value = false
  }

  /** Takes the routes of a case as those of the present work, and forgets all others. */
  function adopt(routes: Record<string, Route>): void {
    const known = work.work.ends.filter(({ id }) => Object.hasOwn(routes, id))
    outcomes.value = new Map(known.map((end) => [keyOf(end), { route: routes[end.id] }]))
  }

  const treeKey = computed<string>((before = '') => (work.gesturing ? before : requestKey(requestFor(work.work.ends))))
  watch(treeKey, trace)
  // An older case that was saved before its route was traced has a stretch still to be tied to the anatomy.
  watch(byEndId, (routes) => {
    const ends = work.work.ends.map((end) => tieStretch(end, routes[end.id]))
    if (ends.some((end, n) => end !== work.work.ends[n])) work.restate({ ends })
  })

  /** The line that follows the cursor or a dragged point. It stays until the real route takes its place. */
  const preview = shallowRef<readonly PointLps[] | null>(null)
  const wanted = shallowRef<Leg | null>(null)
  let previewing = false

  /** Shows the line to `leg`, or none. One request is in flight at a time, and the newest wish goes next. */
  async function previewTo(leg: Leg | null): Promise<void> {
    wanted.value = leg
    if (previewing) return
    previewing = true
    for (let asked = null; wanted.value && wanted.value !== asked;) {
      asked = wanted.value
      const request = requestFor([asked])
      const line = request && (await runJob('preview', request).catch(() => null))
      if (wanted.value) preview.value = request?.scanId === scan.info?.id ? line : null
    }
    previewing = false
  }

  watch([wanted, tracing], () => wanted.value || tracing.value || (preview.value = null), { flush: 'post' })
  watch(
    () => work.work,
    () => work.gesturing || (wanted.value = null),
    { flush: 'sync' }
  )

  return { traced, byEndId, active, activeId, activeEnd, tracing, notices, preview, problemOf, trace, adopt, previewTo }
})
