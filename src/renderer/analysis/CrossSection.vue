<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { useAnalysisStore } from '../stores/analysis'
import { useRouteControls } from './controls'
import { drawSection } from '../../shared/pictures/draw-section'
import { usePicture } from './use-picture'

const analysis = useAnalysisStore()
const { onKey, onWheel } = useRouteControls()

const canvas = useTemplateRef('canvas')
usePicture(
  canvas,
  (sheet, subject) => analysis.station && drawSection(sheet, subject, analysis.station, analysis.sectionFieldMm)
)

function turn({ pointerId, clientX, clientY }: PointerEvent): void {
  if (!canvas.value?.hasPointerCapture(pointerId) || !analysis.bearings) return
  const { left, top, width, height } = canvas.value.getBoundingClientRect()
  const angle = Math.atan2(clientY - top - height / 2, clientX - left - width / 2)
  analysis.turnTo((analysis.bearings.sight * angle * 180) / Math.PI)
}

function press(event: PointerEvent): void {
  canvas.value?.setPointerCapture(event.pointerId)
  turn(event)
}
</script>

<template>
  <div class="section">
    <canvas
      ref="canvas"
      data-test="section"
      role="img"
      tabindex="0"
      :aria-label="`Cross-section at ${analysis.placeMm.toFixed(1)} mm, with the lumen's outline`"
      title="The cross-section. The white ticks mark the straightened view's cut: drag to turn it."
      @pointerdown.left="press"
      @pointermove="turn"
      @keydown="onKey"
      @wheel="onWheel"
    />
  </div>
</template>

<style scoped>
.section {
  position: relative;
  height: 100%;
  aspect-ratio: 1;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: grab;
  touch-action: none;
}
</style>
