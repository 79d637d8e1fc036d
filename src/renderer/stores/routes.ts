import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { Cancelled, messageOf } from '../../shared/errors'
import type { Route, RouteRequest } from '../../shared/protocol/route'
import type { RouteEnd } from '../../shared/protocol/work'
import type { PointLps } from '../../shared/volume/grid'
import { runJob, type JobOptions } from '../api/jobs'
import { requestKey } from '../work/request-key'
import { useActivityStore } from './activity'
import { useScanStore } from './scan'
import { useWorkStore } from './work'

export interface TracedRoute {
  readonly end: RouteEnd
  readonly route: Route
}

type Leg = RouteRequest['ends'][number]
type Outcome = { route: Route } | { problem: string }

/** The routes of the work. A result is filed under what was asked, so an outdated one is never handed out. */
export const useRoutesStore = defineStore('routes', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const activity = useActivityStore()

  const outcomes = shallowRef(new Map<string, Outcome>())
  const notices = shallowRef<readonly string[]>([])
  const tracing = ref(false)
  const activeId = ref<string | null>(null)
  /** The line that follows the cursor or a dragged point. */
  const preview = shallowRef<readonly PointLps[] | null>(null)
  let running: AbortController | undefined

  function requestFor(legs: readonly Leg[]): { scanId: string; route: RouteRequest } | null {
    const { start, noGo, routeSettings } = work.work
    if (!scan.info || !start || legs.length === 0) return null
    const ends = legs.map(({ to, via }) => ({ to, via }))
    return { scanId: scan.info.id, route: { from: start, ends, noGo, settings: routeSettings } }
  }

  const keyOf = (end: Leg): string => requestKey(requestFor([end]))
  const outcomeOf = (end: Leg): Outcome | undefined => outcomes.value.get(keyOf(end))

  /** Keeps its identity until a route or an end really changes. */
  const traced = computed<readonly TracedRoute[]>((before = []) => {
    const now = work.work.ends.flatMap((end) => {
      const outcome = outcomeOf(end)
      if (!outcome || !('route' in outcome)) return []
      return before.find((old) => old.end === end && old.route === outcome.route) ?? { end, route: outcome.route }
    })
    return now.length === before.length && now.every((item, n) => item === before[n]) ? before : now
  })
  const byEndId = computed(() => Object.fromEntries(traced.value.map(({ end, route }) => [end.id, route])))
  const activeEnd = computed(
    () => work.work.ends.find(({ id }) => id === activeId.value) ?? work.work.ends.at(-1) ?? null
  )
  const active = computed(() => traced.value.find(({ end }) => end === activeEnd.value) ?? null)

  function problemOf(end: RouteEnd): string | undefined {
    const outcome = outcomeOf(end)
    return outcome && 'problem' in outcome ? outcome.problem : undefined
  }

  /** Traces every end that has no route. */
  async function trace(): Promise<void> {
    running?.abort()
    const { signal } = (running = new AbortController())
    const { ends } = work.work
    const kept = new Map(
      [...outcomes.value].filter(([key, old]) => 'route' in old && ends.some((end) => keyOf(end) === key))
    )
    outcomes.value = kept
    const request = requestFor(ends)
    tracing.value = request !== null && ends.some((end) => !outcomeOf(end))
    if (!request) notices.value = []
    if (!request || !tracing.value) return
    const keys = ends.map(keyOf)
    const found = await activity.track('Tracing', (options) => traceTree(request, options), { signal })
    if (signal.aborted) return
    outcomes.value = new Map(keys.map((key, n) => [key, 'route' in found[n] ? found[n] : (kept.get(key) ?? found[n])]))
    tracing.value = false
  }

  async function traceTree(request: { scanId: string; route: RouteRequest }, options: JobOptions): Promise<Outcome[]> {
    const { ends } = request.route
    try {
      const result = await runJob('trace', request, options)
      if (!options.signal?.aborted) notices.value = result.notices
      return result.routes.map((route) => ({ route }))
    } catch (error) {
      if (error instanceof Cancelled)
        return ends.map(() => ({ problem: 'Tracing was cancelled. Your points are kept.' }))
      if (ends.length === 1) return [{ problem: messageOf(error) }]
      // One end that cannot be reached must not take the other routes with it.
      const alone = ends.map((end) => traceTree({ ...request, route: { ...request.route, ends: [end] } }, options))
      return (await Promise.all(alone)).flat()
    }
  }

  /** Takes the routes of a case as those of the present work. */
  function adopt(routes: Record<string, Route>): void {
    const known = work.work.ends.filter(({ id }) => Object.hasOwn(routes, id))
    outcomes.value = new Map(known.map((end) => [keyOf(end), { route: routes[end.id] }]))
  }

  const treeKey = computed<string>((before = '') => (work.gesturing ? before : requestKey(requestFor(work.work.ends))))
  watch(treeKey, trace)

  let wanted: Leg | null = null
  let previewing = false

  /** Shows the line to `leg`, or none. One request is in flight at a time, and the newest wish goes next. */
  async function previewTo(leg: Leg | null): Promise<void> {
    wanted = leg
    if (!leg) preview.value = null
    if (previewing) return
    previewing = true
    for (let asked = null; wanted && wanted !== asked;) {
      asked = wanted
      const request = requestFor([asked])
      const line = request && (await runJob('preview', request).catch(() => null))
      preview.value = wanted && request?.scanId === scan.info?.id ? line : null
    }
    previewing = false
  }

  return { traced, byEndId, active, activeId, activeEnd, tracing, notices, preview, problemOf, trace, adopt, previewTo }
})
