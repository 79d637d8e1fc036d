import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { Cancelled, messageOf } from '../../shared/errors'
import type { RouteEnd } from '../../shared/protocol/work'
import type { PointLps } from '../../shared/volume/grid'
import { runJob } from '../api/jobs'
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

/** Finds the aorta and the iliacs, and places their points as the user would have. */
export const useFindingStore = defineStore('finding', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const searching = ref(false)
  const latest = shallowRef<Remarks | null>(null)
  const remarks = computed(() =>
    latest.value?.scanId === scan.info?.id && latest.value?.start === work.work.start ? latest.value : null
  )

  async function find(): Promise<void> {
    const scanId = scan.info?.id
    if (!scanId || searching.value) return
    const { start } = work.work
    searching.value = true
    latest.value = null
    try {
      const found = await useActivityStore().track('Finding the aorta', (options) =>
        runJob('findAorta', { scanId }, options)
      )
      // A user who has begun to click meanwhile keeps those points.
      if (scan.info?.id !== scanId || work.work.start !== start) return
      const ends = [...work.work.ends]
      const added = found.ends.map((end): RouteEnd => ends[ends.push({ ...newIdentity('Route', ends), ...end }) - 1])
      work.edit('find the aorta and iliacs', { start: found.from, ends })
      latest.value = { scanId, start: found.from, notices: found.notices }
      useRoutesStore().activeId = added[0].id
      useToolStore().tool = 'navigate'
    } catch (error) {
      if (!(error instanceof Cancelled)) latest.value = { scanId, start, problem: messageOf(error) }
    } finally {
      searching.value = false
    }
  }

  return {
    searching,
    notices: computed(() => remarks.value?.notices ?? []),
    problem: computed(() => remarks.value?.problem),
    find
  }
})
