<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { QUANTITIES } from '../../shared/pictures/quantities'
import { useAnalysisStore } from '../stores/analysis'
import { usePlanStore } from '../stores/plan'
import type { CanvasSheet } from './canvas-sheet'
import { markPlot } from './plan-marks'
import { MARGINS, plotAlong, topOf } from './plot'
import RouteTrack from './RouteTrack.vue'
import { useCanvas, useSaving, withPen } from './use-picture'

const analysis = useAnalysisStore()
const plan = usePlanStore()
const chart = useTemplateRef('chart')
const marks = useTemplateRef('marks')
const { width, height } = useElementSize(chart)
const inset = [MARGINS.top, MARGINS.right, MARGINS.bottom, MARGINS.left].map((pixels) => `${pixels}px`).join(' ')

const quantity = computed(() => QUANTITIES[analysis.quantity])
const top = computed(() => {
  const sheathMm = analysis.quantity === 'diameter' ? plan.measures?.sheath?.outerDiameterMm : undefined
  return analysis.route ? topOf(analysis.route, quantity.value, sheathMm) : 1
})
const look = computed(() => ({ width: width.value, height: height.value, top: top.value }))

watchPostEffect((onCleanup) => {
  if (!chart.value || !analysis.route || width.value * height.value === 0) return
  const plot = plotAlong(chart.value, analysis.route, quantity.value, look.value)
  onCleanup(() => plot.destroy())
})

function mark(sheet: CanvasSheet): void {
  const { reading } = analysis
  if (!reading) return
  const { left, right, top: above, bottom } = MARGINS
  const area = new DOMRect(left, above, sheet.width - left - right, sheet.height - above - bottom)
  const yOf = (mm: number): number => area.bottom - (area.height * mm) / top.value
  withPen(sheet, (pen) => markPlot(pen, area, reading, analysis.quantity === 'diameter' ? yOf : undefined))
}

useCanvas(marks, mark)
useSaving('plot', marks, async (sheet) => {
  if (!analysis.route) return
  const { title, unit } = quantity.value
  const large = { ...look.value, zoom: sheet.density }
  const plot = plotAlong(document.createElement('div'), analysis.route, quantity.value, large)
  await new Promise((resolve) => (plot.hooks.draw = [resolve]))
  sheet.context.drawImage(plot.ctx.canvas, 0, 0, sheet.width, sheet.height)
  plot.destroy()
  mark(sheet)
  sheet.label(`${title}, ${unit}`, MARGINS.left + 6, MARGINS.top + 6, 'left')
})
</script>

<template>
  <div class="plot">
    <div ref="chart" class="chart" data-test="profile" />
    <canvas ref="marks" class="chart" data-test="plot-marks" />
    <RouteTrack
      :label="`Place in the plot of ${analysis.quantity}`"
      :place-at="(share) => share * analysis.lengthMm"
      grips
      :style="{ inset }"
    />
  </div>
</template>

<style scoped>
.plot {
  position: relative;
}
.chart {
  position: absolute;
  width: 100%;
  height: 100%;
  overflow: hidden;
}
</style>
