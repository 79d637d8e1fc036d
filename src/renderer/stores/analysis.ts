import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { nearestOnCurve } from '../../shared/volume/curve'
import { measureStretch } from '../../shared/vessel/measure/measures'
import { stretchWithin } from '../../shared/vessel/measure/stretch'
import { bearingsOf } from '../../shared/volume/bearings'
import type { Range } from '../../shared/volume/volume'
import type { QuantityName } from '../../shared/pictures/quantities'
import { stationNear } from '../../shared/pictures/stations'
import { useRoutesStore } from './routes'
import { useScanStore } from './scan'
import { useViewStore } from './view'
import { useWorkStore } from './work'

/** The crosshair draws the place along when it is this near to the lumen's wall. */
const FOLLOW_MM = 8

/** How the active route is being read: the place on it, the turn about it, and the stretch that is measured. */
export const useAnalysisStore = defineStore('analysis', () => {
  const scan = useScanStore()
  const routes = useRoutesStore()
  const view = useViewStore()
  const work = useWorkStore()

  const route = computed(() => routes.active?.route ?? null)
  const lengthMm = computed(() => route.value?.lengthMm ?? 0)
  const bearings = computed(() => route.value && scan.volume && bearingsOf(route.value, scan.volume.grid))
  const wantedMm = ref(0)
  /** The place is always a station, so that the picture, the outline and the numbers are of the same plane. */
  const stationIndex = computed(() => (route.value ? stationNear(route.value, wantedMm.value) : 0))
  const station = computed(() => route.value?.stations[stationIndex.value] ?? null)
  const placeMm = computed(() => station.value?.alongMm ?? 0)
  /** From 0 to 359. At 0, a vessel that runs along the body is seen from the front. */
  const turnDeg = ref(0)
  const enlarged = ref(false)

  const calcium = computed(() => route.value !== null && route.value.maxCalciumDeg !== null)
  const chosenQuantity = ref<QuantityName>('diameter')
  const quantity = computed({
    get: () => (chosenQuantity.value === 'calcium' && !calcium.value ? 'diameter' : chosenQuantity.value),
    set: (name) => (chosenQuantity.value = name)
  })

  const stretchMm = computed(() => stretchWithin(routes.active?.end.stretchMm, lengthMm.value))
  const measuredMm = computed<Range>(() => stretchMm.value ?? [0, lengthMm.value])
  const measures = computed(() => route.value && measureStretch(route.value, ...measuredMm.value))

  /** Goes to the station nearest to a place, in every view. */
  function goTo(alongMm: number): void {
    wantedMm.value = alongMm
    if (route.value) view.moveCrosshair(route.value.points[stationIndex.value])
  }

  function step(stations: number): void {
    const all = route.value?.stations
    if (all) goTo(all[Math.min(Math.max(stationIndex.value + stations, 0), all.length - 1)].alongMm)
  }

  function goToNarrowest(): void {
    goTo(measures.value?.minDiameterAtMm ?? placeMm.value)
  }

  function turnTo(degrees: number): void {
    turnDeg.value = ((Math.round(degrees) % 360) + 360) % 360
  }

  /** Measures between two places, given in either order. The whole route is kept as no stretch. */
  function pickStretch(aMm: number, bMm: number): void {
    const tenths = (mm: number): number => (mm >= lengthMm.value - 0.05 ? lengthMm.value : Math.round(mm * 10) / 10)
    const [fromMm, toMm] = [Math.min(aMm, bMm), Math.max(aMm, bMm)].map((mm) => Math.max(tenths(mm), 0))
    const [oldFromMm, oldToMm] = measuredMm.value
    if (!routes.active || !(fromMm < toMm) || (fromMm === oldFromMm && toMm === oldToMm)) return
    work.setStretch(routes.active.end.id, stretchWithin([fromMm, toMm], lengthMm.value) ?? undefined)
  }

  watch(
    [route, () => view.crosshair],
    ([current, crosshair], [before]) => {
      if (!current) return
      const { segment, share, distanceMm } = nearestOnCurve(current.points, crosshair)
      const { alongMm, section } = current.stations[segment + Math.round(share)]
      // A route that doubles back passes one point twice, and the place must not jump to the other pass.
      if (current === before && current.points[stationIndex.value].every((mm, axis) => mm === crosshair[axis])) return
      const reachMm = FOLLOW_MM + (section?.greatestDiameterMm ?? 0) / 2
      // A new route finds the crosshair where its start or end was clicked, which tells least of it.
      const atClick = current !== before && Math.min(alongMm, current.lengthMm - alongMm) < FOLLOW_MM
      if (distanceMm <= reachMm && !atClick) wantedMm.value = alongMm
      else if (current !== before) wantedMm.value = current.minDiameterAtMm ?? 0
    },
    { immediate: true }
  )
  watch(
    () => scan.volume,
    () => turnTo(0)
  )

  return {
    ...{ route, lengthMm, bearings, station, stationIndex, placeMm, turnDeg, enlarged, calcium, quantity },
    ...{ stretchMm, measuredMm, measures, goTo, step, goToNarrowest, turnTo, pickStretch }
  }
})
