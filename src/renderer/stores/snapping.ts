import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { PointLps } from '../../shared/volume/grid'
import { runJob } from '../api/jobs'
import { requestKey } from '../work/request-key'
import { useScanStore } from './scan'
import { useWorkStore } from './work'

/** Where the routes' points are shown. The work keeps the clicks themselves, so snapping can be turned off again. */
export const useSnappingStore = defineStore('snapping', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const snapped = shallowRef(new Map<string, PointLps>())

  const keyOf = (point: PointLps): string => requestKey([scan.info?.id, point, work.work.routeSettings])
  const clicks = computed(() => {
    const { start, ends, routeSettings } = work.work
    return routeSettings.snap ? [...(start ? [start] : []), ...ends.flatMap(({ to, via }) => [to, ...via])] : []
  })

  watch([() => clicks.value.map(keyOf).join(), () => work.gesturing], async (_now, _before, onOutdated) => {
    const scanId = scan.info?.id
    if (!scanId || work.gesturing) return
    const outdated = new AbortController()
    onOutdated(() => outdated.abort())
    const settings = work.work.routeSettings
    const found = clicks.value.map(async (point) => {
      const key = keyOf(point)
      // A point that cannot be snapped stays where it is, and tracing says what is wrong with it.
      return [
        key,
        snapped.value.get(key) ?? (await runJob('snap', { scanId, point, settings }).catch(() => point))
      ] as const
    })
    const entries = await Promise.all(found)
    if (!outdated.signal.aborted) snapped.value = new Map(entries)
  })

  return { shownAt: (point: PointLps): PointLps => snapped.value.get(keyOf(point)) ?? point }
})
