import { promiseTimeout } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, nextTick, ref, shallowRef, watch } from 'vue'
import type { DistanceMap, DistanceRequest } from '../../shared/protocol/jobs'
import { voxelCount } from '../../shared/volume/grid'
import type { Voxels } from '../../shared/volume/volume'
import { fetchArray, fetchPlane, runJob, type JobOptions } from '../api/jobs'
import type { PaletteName } from '../views/palettes'
import { START_COLOUR } from '../work/colours'
import { frontAt } from '../work/front'
import { requestKey } from '../work/request-key'
import { useActivityStore } from './activity'
import { useScanStore } from './scan'
import { useToolStore } from './tool'
import { useWorkStore } from './work'

/** The window's own copy of a map. */
interface WholeMap {
  /** On the scan's grid, `Infinity` where unreached. */
  readonly distances: Float32Array
  /** 0 where unreached, and n + 1 nearest to seed group n. Null with fewer than two groups. */
  readonly labels: Voxels | null
}

export type MapPart = keyof WholeMap
export type OverlayMode = 'distance' | 'labels' | 'front' | 'none'

/** A larger scan takes too long to compute after every click. */
const MOST_AUTOMATIC_VOXELS = 80e6
const FIRST_FRONT_SHARE = 0.5
/** A larger map is shown before it is copied: the views fetch their slices, and have this long to draw them. */
const MOST_VOXELS_AT_ONCE = 2 ** 22
const HEAD_START_MS = 150

async function fetchWhole({ distances, labels }: DistanceMap, options: JobOptions): Promise<WholeMap> {
  return {
    distances: (await fetchArray(distances, options)) as Float32Array,
    labels: labels && (await fetchArray(labels, options))
  }
}

/** The distance map of the work, and how it is shown. */
export const useDistanceStore = defineStore('distance', () => {
  const scan = useScanStore()
  const work = useWorkStore()
  const tool = useToolStore()
  const activity = useActivityStore()

  const result = shallowRef<{ key: string; map?: DistanceMap; whole?: WholeMap; noVessel?: string } | null>(null)
  const computing = ref(false)
  const automatic = ref(true)
  const chosenMode = ref<OverlayMode>('distance')
  const palette = ref<PaletteName>('viridis')
  const opacity = ref(0.5)
  let running: AbortController | undefined
  let lastPlane: Promise<unknown> | undefined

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

  const current = computed(() => (result.value?.key === key.value ? result.value : null))
  /** Null while there is none for the present seeds and settings. */
  const map = computed(() => current.value?.map ?? null)
  /** Null until it has been copied from the solver. */
  const whole = computed(() => current.value?.whole ?? null)
  /** Why the vessel cost has nothing to measure. */
  const noVessel = computed(() => current.value?.noVessel)
  /** Such a map is in mm, and its front starts out round the whole lumen. */
  const alongVessel = computed(() => work.work.distanceSettings.cost === 'vessel')
  const mode = computed<OverlayMode>(() => {
    if (!map.value || tool.workspace !== 'distance') return 'none'
    return chosenMode.value === 'labels' && !map.value.labels ? 'distance' : chosenMode.value
  })
  const front = computed(
    () => work.work.front ?? frontAt(alongVessel.value ? 1 : FIRST_FRONT_SHARE, map.value?.maxDistance ?? 0)
  )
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
        if ('noVessel' in answer) return answer
        if (answer.distances.length > MOST_VOXELS_AT_ONCE && !signal.aborted) {
          result.value = { key: askedKey, map: answer }
          await nextTick()
          await lastPlane
          await promiseTimeout(HEAD_START_MS)
        }
        return { map: answer, whole: await fetchWhole(answer, options) }
      },
      { signal }
    )
    if (signal.aborted) return
    if (made) result.value = { key: askedKey, ...made }
    computing.value = false
  }

  /** One plane of the map, from the solver. If that has lost it, copying the whole map fails too, and says so. */
  function planeOf(part: MapPart, axis: number, index: number): Promise<Voxels | null> {
    const array = map.value?.[part]
    return (lastPlane = array ? fetchPlane(array, axis, index).catch(() => null) : Promise.resolve(null))
  }

  watch(key, () => {
    running?.abort()
    computing.value = false
    // The solver gives a map up for the next one, so an undo can only come back to one that was copied.
    if (!result.value?.whole) result.value = null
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
    () => follows.value && tool.workspace === 'distance' && !work.gesturing && !current.value && key.value
  )
  watch(due, () => due.value && !computing.value && compute(), { flush: 'post' })

  return {
    request,
    hasSeeds,
    map,
    whole,
    noVessel,
    alongVessel,
    computing,
    automatic,
    follows,
    chosenMode,
    mode,
    palette,
    opacity,
    front,
    labelColours,
    compute,
    planeOf
  }
})
