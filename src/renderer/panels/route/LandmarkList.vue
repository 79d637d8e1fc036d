<script setup lang="ts">
import { computed } from 'vue'
import type { PlacedLandmark } from '../../../shared/planning/landmarks'
import FoldedSection from '../../controls/FoldedSection.vue'
import ItemRow from '../../controls/ItemRow.vue'
import { useAnalysisStore } from '../../stores/analysis'
import { usePlanStore } from '../../stores/plan'
import { useViewStore } from '../../stores/view'
import { useWorkStore } from '../../stores/work'
import { TEXT_COLOUR } from '../../views/marks/pen'
import { LANDMARK_COLOUR } from '../../work/colours'

const analysis = useAnalysisStore()
const plan = usePlanStore()
const view = useViewStore()
const work = useWorkStore()

const passed = computed(() => plan.results?.landmarks ?? [])
const named = computed(() => passed.value.flatMap(({ id, ...landmark }) => (id === null ? [] : { id, ...landmark })))
const forks = computed(() => passed.value.filter(({ id }) => id === null))
const elsewhere = computed(() => work.work.landmarks.filter(({ id }) => named.value.every((other) => other.id !== id)))

const detailOf = ({ atMm, leastDiameterMm }: PlacedLandmark): string =>
  `${leastDiameterMm === null ? '' : `Ø ${leastDiameterMm.toFixed(1)} · `}at ${atMm.toFixed(1)} mm`
</script>

<template>
  <section v-if="work.work.landmarks.length > 0" class="panel-section ga-1">
    <h2 class="section-title">Landmarks</h2>
    <ul class="item-list" aria-label="Landmarks">
      <ItemRow
        v-for="landmark in [...named, ...elsewhere]"
        :key="landmark.id"
        :name="landmark.name"
        :colour="LANDMARK_COLOUR"
        :detail="'atMm' in landmark ? detailOf(landmark) : 'off this route'"
        detail-title="Least diameter there, and the place on the route"
        editable
        findable
        data-testid="landmark"
        @find="'atMm' in landmark ? analysis.goTo(landmark.atMm) : view.moveCrosshair(landmark.point)"
        @rename="plan.editLandmark('rename a landmark', landmark.id, { name: $event })"
        @remove="plan.editLandmark('delete a landmark', landmark.id, null)"
      />
    </ul>
  </section>
  <FoldedSection v-if="forks.length > 0" title="Forks" :summary="String(forks.length)">
    <p class="hint">Name a fork to keep it as a landmark.</p>
    <ul class="item-list" aria-label="Forks">
      <ItemRow
        v-for="fork in forks"
        :key="fork.name"
        :name="fork.name"
        :colour="TEXT_COLOUR"
        :detail="detailOf(fork)"
        editable
        findable
        fixed
        @find="analysis.goTo(fork.atMm)"
        @rename="plan.addLandmark(fork.point, $event)"
      />
    </ul>
  </FoldedSection>
</template>
