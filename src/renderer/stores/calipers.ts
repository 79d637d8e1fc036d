import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { PointLps } from '../../shared/volume/grid'
import { distance } from '../../shared/volume/vec3'
import { caliperThrough, type Beside, type Caliper } from '../work/calipers'
import { useWorkStore } from './work'

interface Click {
  readonly point: PointLps
  readonly beside?: Beside
}

function caliperOf(clicks: readonly Click[]): Caliper {
  const caliper = caliperThrough(clicks.map(({ point }) => point))
  const besides = clicks.flatMap(({ beside }) => beside ?? [])
  if (besides.length < clicks.length) return caliper
  const [{ endId, turnDeg }] = besides
  return { ...caliper, onRoute: { endId, turnDeg, beside: besides.map(({ point }) => point) } }
}

/** The rulers and angles, and the one that is being drawn. */
export const useCalipersStore = defineStore('calipers', () => {
  const work = useWorkStore()
  const clicks = shallowRef<readonly Click[]>([])
  const cursor = shallowRef<Click | null>(null)
  const begun = computed(() => clicks.value.length > 0)

  /** The last point of one that is being drawn follows the cursor. */
  const shown = computed<readonly Caliper[]>(() => [
    ...work.work.rulers,
    ...work.work.angles,
    ...(begun.value && cursor.value ? [caliperOf([...clicks.value, cursor.value])] : [])
  ])

  function place(kind: 'ruler' | 'angle', point: PointLps, beside?: Beside): void {
    // The second click of a double click would give an arm of no length, and so an angle of no meaning.
    if (clicks.value.some((click) => distance(click.point, point) === 0)) return
    clicks.value = [...clicks.value, (cursor.value = { point, beside })]
    if (clicks.value.length < (kind === 'ruler' ? 2 : 3)) return
    const caliper = caliperOf(clicks.value)
    abandon()
    if ('vertex' in caliper) work.edit('add an angle', { angles: [...work.work.angles, caliper] })
    else work.edit('add a ruler', { rulers: [...work.work.rulers, caliper] })
  }

  function hover(point: PointLps, beside?: Beside): void {
    if (begun.value) cursor.value = { point, beside }
  }

  function abandon(): void {
    clicks.value = []
  }

  return { shown, begun, place, hover, abandon }
})
