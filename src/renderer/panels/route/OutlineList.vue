<script setup lang="ts">
import { computed } from 'vue'
import { CORRECTED_COLOUR } from '../../../shared/pictures/draw-section'
import ItemRow from '../../controls/ItemRow.vue'
import { useAnalysisStore } from '../../stores/analysis'
import { usePlanStore } from '../../stores/plan'
import { useViewStore } from '../../stores/view'
import { useWorkStore } from '../../stores/work'

const analysis = useAnalysisStore()
const plan = usePlanStore()
const view = useViewStore()
const work = useWorkStore()

const rows = computed(() =>
  work.work.outlines.map((outline, n) => ({
    outline,
    atMm: analysis.route?.stations[plan.outlinedAt[n] ?? -1]?.alongMm
  }))
)
</script>

<template>
  <section v-if="rows.length > 0" class="panel-section ga-1">
    <h2 class="section-title">Corrected by hand</h2>
    <ul class="item-list" aria-label="Corrected outlines">
      <ItemRow
        v-for="({ outline, atMm }, n) in rows"
        :key="n"
        :name="`Outline ${n + 1}`"
        :colour="CORRECTED_COLOUR"
        :detail="atMm === undefined ? 'not used on this route' : `at ${atMm.toFixed(1)} mm`"
        findable
        data-testid="outline"
        @find="atMm === undefined ? view.moveCrosshair(outline.centre) : analysis.goTo(atMm)"
        @remove="work.edit('restore an outline', { outlines: work.work.outlines.toSpliced(n, 1) })"
      />
    </ul>
  </section>
</template>
