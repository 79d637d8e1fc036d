<script setup lang="ts">
import { BLEND_MM } from '../../../shared/planning/corrections'
import { useAnalysisStore } from '../../stores/analysis'
import { usePlanStore } from '../../stores/plan'
import NextStep from '../NextStep.vue'

const analysis = useAnalysisStore()
const plan = usePlanStore()
</script>

<template>
  <NextStep
    title="Draw along the wall"
    :text="
      analysis.route
        ? `In the cross-section. The sections between two corrected ones within ${BLEND_MM} mm follow them.`
        : 'It needs a route first.'
    "
  >
    <v-btn v-if="plan.outlinedAt.includes(analysis.stationIndex)" @click="plan.setOutline(analysis.stationIndex, null)">
      Restore this outline
    </v-btn>
  </NextStep>
</template>
