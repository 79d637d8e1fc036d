<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { useTemplateRef, watchPostEffect } from 'vue'
import { useAnalysisStore } from '../stores/analysis'
import { MARGINS, plotAlong } from './plot'
import { QUANTITIES } from '../../shared/pictures/quantities'
import RouteTrack from './RouteTrack.vue'

const analysis = useAnalysisStore()
const chart = useTemplateRef('chart')
const { width, height } = useElementSize(chart)
const inset = [MARGINS.top, MARGINS.right, MARGINS.bottom, MARGINS.left].map((pixels) => `${pixels}px`).join(' ')

watchPostEffect((onCleanup) => {
  if (!chart.value || !analysis.route || width.value * height.value === 0) return
  const look = { width: width.value, height: height.value, theme: 'dark' } as const
  const plot = plotAlong(chart.value, analysis.route, QUANTITIES[analysis.quantity], look)
  onCleanup(() => plot.destroy())
})
</script>

<template>
  <div class="plot">
    <div ref="chart" class="chart" data-test="profile" />
    <RouteTrack :label="`Place in the plot of ${analysis.quantity}`" grips :style="{ inset }" />
  </div>
</template>

<style scoped>
.plot {
  position: relative;
}
.chart {
  position: absolute;
  inset: 0;
  overflow: hidden;
}
</style>
