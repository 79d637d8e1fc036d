import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { Cancelled, messageOf } from '../../shared/errors'
import type { JobResult } from '../../shared/protocol/jobs'
import type { RouteEnd } from '../../shared/protocol/work'
import type { PointLps } from '../../shared/volume/grid'
import { runJob, type JobOptions } from '../api/jobs'
import { newIdentity } from '../work/colours'
import { useActivityStore } from './activity'
import { useRoutesStore } from './routes'
import { useScanStore } from './scan'
import { useToolStore } from './tool'
import { useWorkStore } from './work'

/** What a search had to say. It holds for as long as the scan and the start are these. */
interface Remarks {
  readonly scanId: string
  readonly start: PointLps | null
  readonly notices?: readonly string[]
  readonly problem?: string
}

/** A cancel holds even if the search has ended before it arrives. */
async function search(scanId: string, options: JobOptions): Promise<JobResult<'findAorta'>> {
  const found = await runJob('findAorta', { scanId }, options)
  if (options.signal?.aborted) throw new Cancelled()
  return found
}

/** Finds the aorta and the iliacs, and places their points as the user would have. */
export const useFindingStore = defineStore('finding', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const searching = ref(false)
  const latest = shallowRef<Remarks | null>(null)
  const remarks = computed(() =>
    latest.value?.scanId === scan.info?.id && latest.value?.start === work.work.start ? latest.value : null
  )

  /** It would move the start of the routes that there are. */
  const offered = computed(() => !!scan.info?.grid.size.every((side) => side > 1) && work.work.ends.length === 0)
  let running: AbortController | undefined
  // A user who begins to click meanwhile keeps those points, and need not wait for the solver.
  watch([() => work.work.start, offered, () => scan.info, () => scan.replacing], () => running?.abort(), {
    flush: 'sync'
  })

  async function find(): Promise<void> {
    const scanId = scan.info?.id
    if (!scanId || !offered.value || searching.value) return
    const { start } = work.work
    const { signal } = (running = new AbortController())
    searching.value = true
    latest.value = null
    try {
      const found = await useActivityStore().track('Finding the aorta', (options) => search(scanId, options), {
        signal
      })
      const ends: RouteEnd[] = []
      for (const end of found.ends) ends.push({ ...newIdentity('Route', ends), ...end })
      work.edit('find the aorta and iliacs', { start: found.from, ends })
      latest.value = { scanId, start: found.from, notices: found.notices }
      useRoutesStore().activeId = ends[0].id
      useToolStore().tool = 'navigate'
    } catch (error) {
      if (!(error instanceof Cancelled)) latest.value = { scanId, start, problem: messageOf(error) }
    } finally {
      searching.value = false
    }
  }

  return {
    offered,
    searching,
    notices: computed(() => remarks.value?.notices ?? []),
    problem: computed(() => remarks.value?.problem),
    find
  }
})
