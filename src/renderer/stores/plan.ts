import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { fitOutline, outlineAt } from '../../shared/planning/corrections'
import { pointAt, spanAt, spanOn } from '../../shared/planning/places'
import { measurePlan, planOf } from '../../shared/planning/plan'
import type { Landmark, NamedStretch, Span } from '../../shared/protocol/plan'
import { stretchWithin } from '../../shared/vessel/measure/stretch'
import type { PointLps } from '../../shared/volume/grid'
import type { Range } from '../../shared/volume/volume'
import { unusedName } from '../work/colours'
import { useRoutesStore } from './routes'
import { useWorkStore } from './work'

/** What is planned on the active route: its results, and the edits that change it. */
export const usePlanStore = defineStore('plan', () => {
  const routes = useRoutesStore()
  const work = useWorkStore()

  const end = computed(() => routes.active?.end)
  const route = computed(() => routes.active?.route)
  // The store of the routes has put the corrected outlines in already.
  const results = computed(
    () => end.value && route.value && measurePlan(route.value, { ...planOf(work.work, end.value), outlines: [] })
  )

  /** The named stretch that is being measured. Without one, it is the stretch with no name, or else the whole route. */
  const chosenId = ref<string | null>(null)
  const chosen = computed(() => results.value?.stretches.find(({ id }) => id === chosenId.value))
  const stretch = computed(() => chosen.value ?? results.value?.stretch ?? null)
  const measures = computed(() => stretch.value ?? results.value?.whole ?? null)
  const measuredMm = computed<Range>((before) => {
    const { fromMm = 0, toMm = 0 } = measures.value ?? {}
    return before?.[0] === fromMm && before[1] === toMm ? before : [fromMm, toMm]
  })

  function editStretch(label: string, id: string, change: Partial<NamedStretch> | null): void {
    const stretches = end.value?.stretches?.flatMap((old) =>
      old.id !== id ? old : change ? { ...old, ...change } : []
    )
    if (end.value) work.editEnd(label, end.value.id, { stretches })
  }

  function setStretch(label: string, span: Span | undefined): void {
    if (end.value) work.editEnd(label, end.value.id, { stretch: span, stretchMm: undefined })
  }

  /** Measures between two places, given in either order. The whole route is kept as no stretch. */
  function pickStretch(aMm: number, bMm: number): void {
    if (!route.value) return
    const { lengthMm } = route.value
    const tenths = (mm: number): number => (mm >= lengthMm - 0.05 ? lengthMm : Math.max(Math.round(mm * 10) / 10, 0))
    const rangeMm: Range = [tenths(Math.min(aMm, bMm)), tenths(Math.max(aMm, bMm))]
    if (!(rangeMm[0] < rangeMm[1]) || rangeMm.every((mm, n) => mm === measuredMm.value[n])) return
    const span = spanAt(route.value, rangeMm)
    if (chosen.value) editStretch('change a stretch', chosen.value.id, span)
    else setStretch('choose a stretch', stretchWithin(rangeMm, lengthMm) ? span : undefined)
  }

  /** Begins the stretch with no name at a place. A named one that was chosen is left as it is. */
  function pickFrom(alongMm: number): void {
    chosenId.value = null
    pickStretch(alongMm, measuredMm.value[1] > alongMm ? measuredMm.value[1] : Infinity)
  }

  function pickTo(alongMm: number): void {
    chosenId.value = null
    pickStretch(measuredMm.value[0] < alongMm ? measuredMm.value[0] : 0, alongMm)
  }

  /** Goes back to the whole route. A named stretch is only let go. */
  function dropStretch(): void {
    if (chosen.value) chosenId.value = null
    else setStretch('measure the whole route', undefined)
  }

  /** Keeps the stretch with no name under one, with its reference, and leaves room for the next. */
  function nameStretch(name: string): void {
    if (!end.value || !route.value) return
    const { id, reference, stretches = [] } = end.value
    const named = {
      id: crypto.randomUUID(),
      name: name.trim() || unusedName('Stretch', stretches),
      ...spanAt(route.value, measuredMm.value),
      reference
    }
    const cleared = { stretch: undefined, stretchMm: undefined, reference: undefined }
    work.editEnd('name a stretch', id, { ...cleared, stretches: [...stretches, named] })
  }

  /** Whether the route has left the stretch with no name, which then can only be dropped. */
  const stretchLost = computed(() => !!route.value && !!end.value?.stretch && !spanOn(route.value, end.value.stretch))

  /** Moves the stenosis reference to the nearest section that has an outline, or for null lets the rule choose it. */
  function moveReference(alongMm: number | null): void {
    if (!end.value || !route.value) return
    const { points, stations } = route.value
    const awayMm = stations.map((at) => (at.section && !at.atFork ? Math.abs(at.alongMm - (alongMm ?? 0)) : Infinity))
    const reference = alongMm === null ? undefined : points[awayMm.indexOf(Math.min(...awayMm))]
    if (chosen.value) editStretch('move the reference', chosen.value.id, { reference })
    else work.editEnd('move the reference', end.value.id, { reference })
  }

  function addLandmark(point: PointLps, name = unusedName('Landmark', work.work.landmarks)): void {
    work.edit('add a landmark', { landmarks: [...work.work.landmarks, { id: crypto.randomUUID(), name, point }] })
  }

  function editLandmark(label: string, id: string, change: Partial<Landmark> | null): void {
    const landmarks = work.work.landmarks.flatMap((old) => (old.id !== id ? old : change ? { ...old, ...change } : []))
    work.edit(label, { landmarks })
  }

  function landmarkAt(alongMm: number): void {
    if (route.value) addLandmark(pointAt(route.value, alongMm))
  }

  /** The stations whose outlines the user drew, as opposed to those blended between them. */
  const outlinedAt = computed(() =>
    work.work.outlines.map((outline) => route.value && fitOutline(route.value, outline)?.index)
  )

  /** Sets the outline of a station's section, or for null goes back to the one that was found. */
  function setOutline(index: number, radiiMm: readonly number[] | null): void {
    if (!route.value) return
    const others = work.work.outlines.filter((_, n) => outlinedAt.value[n] !== index)
    if (radiiMm) work.edit('correct an outline', { outlines: [...others, outlineAt(route.value, index, radiiMm)] })
    else work.edit('restore an outline', { outlines: others })
  }

  return {
    ...{ results, chosenId, chosen, stretch, stretchLost, measures, measuredMm, outlinedAt },
    ...{ pickStretch, pickFrom, pickTo, dropStretch, nameStretch, editStretch, moveReference },
    ...{ addLandmark, editLandmark, landmarkAt, setOutline }
  }
})
