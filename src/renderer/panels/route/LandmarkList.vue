<script setup lang="ts">
import { computed } from 'vue'
import ItemRow from '../../controls/ItemRow.vue'
import { useAnalysisStore } from '../../stores/analysis'
import { usePlanStore } from '../../stores/plan'
import { useViewStore } from '../../stores/view'
import { useWorkStore } from '../../stores/work'
import { LANDMARK_COLOUR } from '../../work/colours'
import { landmarkText } from '../../work/wording'

const analysis = useAnalysisStore()
const plan = usePlanStore()
const view = useViewStore()
const work = useWorkStore()

const passed = computed(() => plan.results?.landmarks ?? [])
const named = computed(() => passed.value.flatMap(({ id, ...landmark }) => (id === null ? [] : { id, ...landmark })))
const elsewhere = computed(() => work.work.landmarks.filter(({ id }) => named.value.every((other) => other.id !== id)))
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
        :detail="'atMm' in landmark ? landmarkText(landmark) : 'off this route'"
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
</template>
