<script setup lang="ts">
import { computed } from 'vue'
import FoldedSection from '../../controls/FoldedSection.vue'
import ItemRow from '../../controls/ItemRow.vue'
import { useAnalysisStore } from '../../stores/analysis'
import { usePlanStore } from '../../stores/plan'
import { TEXT_COLOUR } from '../../views/marks/pen'
import { landmarkText } from '../../work/wording'

const analysis = useAnalysisStore()
const plan = usePlanStore()
const forks = computed(() => plan.results?.landmarks.filter(({ id }) => id === null) ?? [])
</script>

<template>
  <FoldedSection v-if="forks.length > 0" title="Forks" :summary="String(forks.length)">
    <p class="hint">Name a fork to keep it as a landmark.</p>
    <ul class="item-list" aria-label="Forks">
      <ItemRow
        v-for="fork in forks"
        :key="fork.name"
        :name="fork.name"
        :colour="TEXT_COLOUR"
        :detail="landmarkText(fork)"
        editable
        findable
        fixed
        @find="analysis.goTo(fork.atMm)"
        @rename="plan.addLandmark(fork.point, $event)"
      />
    </ul>
  </FoldedSection>
</template>
