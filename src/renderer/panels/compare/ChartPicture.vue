<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { chartSvg, type Chart } from '../../../shared/distance/compare/charts/chart'

const props = defineProps<{ chart: Chart }>()
const { width } = useElementSize(useTemplateRef('frame'))
const source = computed(
  () => `data:image/svg+xml,${encodeURIComponent(chartSvg(props.chart, Math.floor(width.value), 'dark'))}`
)
</script>

<template>
  <div ref="frame" class="overflow-hidden" :style="{ height: `${chart.heightPx}px` }">
    <img v-if="width >= 1" :src="source" :alt="`${chart.title}. ${chart.subtitle}.`" class="d-block" />
  </div>
</template>
