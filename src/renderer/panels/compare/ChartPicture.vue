<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { useTemplateRef, watchEffect } from 'vue'
import { drawChart, type Chart } from '../../../shared/distance/compare/charts/chart'

const props = defineProps<{ chart: Chart }>()
const frame = useTemplateRef('frame')
const { width } = useElementSize(frame)

watchEffect((onCleanup) => {
  if (!frame.value || width.value < 1) return
  const drawing = drawChart(props.chart, Math.floor(width.value), frame.value)
  onCleanup(() => drawing.dispose())
})
</script>

<template>
  <div role="img" :aria-label="`${chart.title}. ${chart.subtitle}.`" :style="{ height: `${chart.heightPx}px` }">
    <div ref="frame" class="overflow-hidden chart" />
  </div>
</template>

<style scoped>
/* The bars and lines are only to be looked at. */
.chart {
  pointer-events: none;
}
</style>
