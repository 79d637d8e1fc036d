import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { DistanceRequest, JobResult } from '../../shared/protocol/jobs'
import { voxelCount } from '../../shared/volume/grid'
import type { Voxels } from '../../shared/volume/volume'
import { fetchArray, runJob } from '../api/jobs'
import type { PaletteName } from '../views/palettes'
import { START_COLOUR } from '../work/colours'
import { frontAt } from '../work/front'
import { requestKey } from '../work/request-key'
import { useActivityStore } from './activity'
import { useScanStore } from './scan'
import { useToolStore } from './tool'
import { useWorkStore } from './work'

export interface DistanceMap extends Omit<JobResult<'distance'>, 'distances' | 'labels'> {
  /** On the scan's grid, `Infinity` where unreached. */
  readonly distances: Float32Array
  /** 0 where unreached, and n + 1 nearest to seed group n. Null with fewer than two groups. */
  readonly labels: Voxels | null
}

export type OverlayMode = 'distance' | 'labels' | 'front' | 'none'

/** A larger scan takes too long to compute after every click. */
const MOST_AUTOMATIC_VOXELS = 80e6
const FIRST_FRONT_SHARE = 0.5

/** The distance map of the work, and how it is shown. */
export const useDistanceStore = defineStore('distance', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const tool = useToolStore()
  const activity = useActivityStore()

  const result = shallowRef<{ key: string; map: DistanceMap } | null>(null)
  const computing = ref(false)
  const automatic = ref(true)
  const chosenMode = ref<OverlayMode>('distance')
  const palette = ref<PaletteName>('viridis')
  const opacity = ref(0.5)
  let running: AbortController | undefined

  const hasSeeds = computed(() => work.work.seedGroups.some((group) => group.points.length + group.painted.length > 0))

  /** Without seeds, distances are measured from the start of the routes. */
  const request = computed<DistanceRequest | null>(() => {
    const { seedGroups, fromBackground, start, mask, distanceSettings } = work.work
    const common = { mask: mask?.runs ?? null, settings: distanceSettings, wantLabels: false }
    if (fromBackground) return { ...common, seeds: 'background' }
    if (!hasSeeds.value) return start && { ...common, seeds: [{ points: [start], painted: [] }] }
    const seeds = seedGroups.map(({ points, painted }) => ({ points: points.map(({ position }) => position), painted }))
    return { ...common, seeds, wantLabels: seeds.length > 1 }
  })
  const key = computed(() => requestKey([scan.info?.id, request.value]))

  /** Null while there is none for the present seeds and settings. */
  const map = computed(() => (result.value?.key === key.value ? result.value.map : null))
  const mode = computed<OverlayMode>(() => {
    if (!map.value || tool.workspace !== 'distance') return 'none'
    return chosenMode.value === 'labels' && !map.value.labels ? 'distance' : chosenMode.value
  })
  const front = computed(() => work.work.front ?? frontAt(FIRST_FRONT_SHARE, map.value?.maxDistance ?? 0))
  /** Entry n is the colour of label n + 1. */
  const labelColours = computed(() =>
    hasSeeds.value ? work.work.seedGroups.map(({ colour }) => colour) : [START_COLOUR]
  )

  async function compute(): Promise<void> {
    running?.abort()
    const { signal } = (running = new AbortController())
    const [scanId, distance, askedKey] = [scan.info?.id, request.value, key.value]
    if (!scanId || !distance) return
    result.value = null
    computing.value = true
    const made = await activity.run(
      'Computing distances',
      async (options) => {
        const answer = await runJob('distance', { scanId, distance }, options)
        const distances = (await fetchArray(answer.distances, options)) as Float32Array
        return { ...answer, distances, labels: answer.labels && (await fetchArray(answer.labels, options)) }
      },
      { signal }
    )
    if (signal.aborted) return
    if (made) result.value = { key: askedKey, map: made }
    computing.value = false
  }

  watch(key, () => {
    running?.abort()
    computing.value = false
  })
  watch(
    () => scan.info,
    (info) => {
      result.value = null
      chosenMode.value = 'distance'
      automatic.value = !info || voxelCount(info.grid.size) <= MOST_AUTOMATIC_VOXELS
    },
    { immediate: true }
  )

  /** The paper's methods can take long, so they wait to be asked. */
  const follows = computed(() => automatic.value && work.work.distanceSettings.algorithm === 'tiles')
  const due = computed(
    () => follows.value && tool.workspace === 'distance' && !work.gesturing && !map.value && key.value
  )
  watch(due, () => due.value && !computing.value && compute(), { flush: 'post' })

  return {
    request,
    hasSeeds,
    map,
    computing,
    automatic,
    follows,
    chosenMode,
    mode,
    palette,
    opacity,
    front,
    labelColours,
    compute
  }
})
