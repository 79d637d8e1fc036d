import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { nearestOnCurve } from '../../shared/volume/curve'
import { clamp } from '../../shared/statistics'
import { bearingsOf } from '../../shared/volume/bearings'
import type { QuantityName } from '../../shared/pictures/quantities'
import type { Subject } from '../../shared/pictures/sheet'
import { fieldWidthMm } from '../../shared/pictures/stations'
import { stationNear } from '../../shared/planning/places'
import { usePlanStore } from './plan'
import { useRoutesStore } from './routes'
import { useScanStore } from './scan'
import { useViewStore } from './view'

/** The crosshair draws the place along when it is this near to the lumen's wall. */
const FOLLOW_MM = 8
/** From the lumen filling the picture, to room for an aneurysm's sac around a thin limb. */
const FIELD_FACTORS = [0.5, 6] as const

/** How the active route is being read: the place on it, the turn about it, and how much is seen around it. */
export const useAnalysisStore = defineStore('analysis', () => {
  const scan = useScanStore()
  const routes = useRoutesStore()
  const view = useViewStore()
  const plan = usePlanStore()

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
  /** False while the route's views are folded away. */
  const open = ref(true)
  const enlarged = ref(false)
  /** Whether the curved view is shown. */
  const curved = ref(false)
  /** The pictures show this many times the width that suits the lumen. */
  const fieldFactor = ref(1)

  const calcium = computed(() => route.value !== null && route.value.maxCalciumDeg !== null)
  const chosenQuantity = ref<QuantityName>('diameter')
  const quantity = computed({
    get: () => (chosenQuantity.value === 'calcium' && !calcium.value ? 'diameter' : chosenQuantity.value),
    set: (name) => (chosenQuantity.value = name)
  })

  /** How much the straightened and the curved view show across the route. */
  const fieldMm = computed(() => (route.value ? fieldWidthMm(route.value) * fieldFactor.value : 0))
  /** The section's scale stays the same all along the stretch, so that widths can be compared by eye. */
  const sectionFieldMm = computed(() => {
    // By the route as traced, or the picture would change its scale under a hand that corrects the outline.
    const traced = routes.active && routes.byEndId[routes.active.end.id]
    const within = placeMm.value >= plan.measuredMm[0] - 0.5 && placeMm.value <= plan.measuredMm[1] + 0.5
    return traced ? fieldWidthMm(traced, within ? plan.measuredMm : undefined) * fieldFactor.value : 0
  })

  /** What the route's pictures are drawn from. */
  const subject = computed<Subject | null>(() => {
    if (!scan.volume || !route.value || !bearings.value) return null
    const { window, inPatient } = view
    return {
      volume: scan.volume,
      route: route.value,
      bearings: bearings.value,
      turnDeg: turnDeg.value,
      window,
      inPatient
    }
  })

  /** What is marked in them. */
  const reading = computed(
    () => plan.results && plan.measures && { results: plan.results, measures: plan.measures, placeMm: placeMm.value }
  )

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
    goTo(plan.measures?.minDiameterAtMm ?? placeMm.value)
  }

  function turnTo(degrees: number): void {
    turnDeg.value = ((Math.round(degrees) % 360) + 360) % 360
  }

  function widen(factor: number): void {
    fieldFactor.value = clamp(fieldFactor.value * factor, ...FIELD_FACTORS)
  }

  watch(
    // A corrected outline makes a new route on the same line, which must not move the place.
    [() => route.value?.points, () => view.crosshair],
    ([line, crosshair], [before]) => {
      const current = route.value
      if (!current) return
      const { segment, share, distanceMm } = nearestOnCurve(current.points, crosshair)
      const { alongMm, section } = current.stations[segment + Math.round(share)]
      // A route that doubles back passes one point twice, and the place must not jump to the other pass.
      if (line === before && current.points[stationIndex.value].every((mm, axis) => mm === crosshair[axis])) return
      const reachMm = FOLLOW_MM + (section?.greatestDiameterMm ?? 0) / 2
      // A new route finds the crosshair where its start or end was clicked, which tells least of it.
      const atClick = line !== before && Math.min(alongMm, current.lengthMm - alongMm) < FOLLOW_MM
      if (distanceMm <= reachMm && !atClick) wantedMm.value = alongMm
      else if (line !== before) wantedMm.value = current.minDiameterAtMm ?? 0
    },
    { immediate: true }
  )
  watch(
    () => scan.volume,
    () => {
      turnTo(0)
      fieldFactor.value = 1
      enlarged.value = false
    }
  )

  return {
    ...{ route, lengthMm, bearings, station, stationIndex, placeMm, turnDeg, enlarged, calcium, quantity },
    ...{ open, curved, subject, reading, fieldMm, sectionFieldMm, goTo, step, goToNarrowest, turnTo, widen }
  }
})
