<script setup lang="ts">
import { computed } from 'vue'
import { measureCalipers } from '../../shared/planning/calipers'
import ItemRow from '../controls/ItemRow.vue'
import { useAnalysisStore } from '../stores/analysis'
import { useRoutesStore } from '../stores/routes'
import { useViewStore } from '../stores/view'
import { useWorkStore } from '../stores/work'
import { caliperText, replacing, type Caliper } from '../work/calipers'
import { RULER_COLOUR } from '../work/colours'

const work = useWorkStore()
const routes = useRoutesStore()
const analysis = useAnalysisStore()

const rows = computed(() => {
  const { rulers, angles } = measureCalipers(work.work, routes.byEndId)
  const calipers: Caliper[] = [...work.work.rulers, ...work.work.angles]
  return [...rulers, ...angles].map((measured, n) => ({ ...measured, caliper: calipers[n] }))
})

/** One that was drawn in a route's pictures is shown as it was drawn. */
function find({ from, onRoute }: Caliper, atMm: readonly number[] | null): void {
  if (!onRoute || !atMm) return useViewStore().moveCrosshair(from)
  routes.activeId = onRoute.endId
  analysis.turnTo(onRoute.turnDeg)
  analysis.goTo(atMm[0])
}
</script>

<template>
  <section v-if="rows.length > 0" class="panel-section ga-1">
    <h2 class="section-title">Rulers and angles</h2>
    <ul class="item-list" aria-label="Rulers and angles">
      <ItemRow
        v-for="({ name, caliper, route, atMm }, n) in rows"
        :key="n"
        :name="name"
        :colour="RULER_COLOUR"
        :detail="caliperText(caliper)"
        :detail-title="atMm ? `At ${atMm[0].toFixed(1)} mm on ${route}` : undefined"
        editable
        findable
        data-testid="caliper"
        @find="find(caliper, atMm)"
        @rename="work.edit(`rename ${name}`, replacing(work.work, caliper, { ...caliper, name: $event }))"
        @remove="work.edit(`delete ${name}`, replacing(work.work, caliper, null))"
      />
    </ul>
  </section>
</template>
