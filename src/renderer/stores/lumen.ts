import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { Cancelled } from '../../shared/errors'
import type { JobResult } from '../../shared/protocol/jobs'
import type { Route } from '../../shared/protocol/route'
import { runJob } from '../api/jobs'
import { useActivityStore } from './activity'
import { useRoutesStore } from './routes'
import { useScanStore } from './scan'
import { useTreeStore } from './tree'
import { useViewStore } from './view'
import { useWorkStore } from './work'

const TITLE = 'Outlining the lumen'

/** The lumen that the 3D view can show in place of the scan: the tree's while that is shown, and else the routes'. */
export const useLumenStore = defineStore('lumen', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const routes = useRoutesStore()
  const tree = useTreeStore()
  const view = useViewStore()
  const activity = useActivityStore()

  /** Keeps its identity until a line really changes. */
  const lines = computed<readonly Route[]>((before = []) => {
    const now = tree.shown.length > 0 ? tree.shown : routes.traced.map(({ route }) => route)
    return now.length === before.length && now.every((line, n) => line === before[n]) ? before : now
  })
  const settled = computed(() => !routes.tracing && !tree.growing && !work.gesturing)
  /** It holds while a route is traced anew, so that the scan does not flash up. */
  const available = computed<boolean>((before = false) => lines.value.length > 0 || (before && !settled.value))
  const alone = computed(() => view.lumenAlone && available.value)

  const made = shallowRef<{ lines: readonly Route[]; surface: JobResult<'lumenSurface'> } | null>(null)
  const surface = computed(() => (made.value?.lines === lines.value ? made.value.surface : null))
  let making: Promise<void> = Promise.resolve()

  async function make(scanId: string, asked: readonly Route[], signal: AbortSignal): Promise<void> {
    try {
      const found = await activity.track(
        TITLE,
        (options) => runJob('lumenSurface', { scanId, routes: [...asked] }, options),
        { signal }
      )
      if (signal.aborted) return
      const caveats = found.notices.join(' ')
      if (caveats && caveats !== made.value?.surface.notices.join(' '))
        activity.tell('warning', 'About the lumen', caveats)
      made.value = { lines: asked, surface: found }
    } catch (error) {
      if (signal.aborted) return
      view.lumenAlone = false
      if (!(error instanceof Cancelled)) activity.fail(`${TITLE} failed`, error)
    }
  }

  watch([() => (alone.value && settled.value && !surface.value ? lines.value : null)], ([asked], _, onCleanup) => {
    if (!asked || !scan.info) return
    const stop = new AbortController()
    onCleanup(() => stop.abort())
    making = make(scan.info.id, asked, stop.signal)
  })

  return { lines, available, alone, surface, whenMade: () => making }
})
