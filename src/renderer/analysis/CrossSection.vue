<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { CORRECTED_COLOUR, drawSection } from '../../shared/pictures/draw-section'
import { outlineAt } from '../../shared/planning/corrections'
import { sectionFrame } from '../../shared/volume/bearings'
import { cross, dot, subtract } from '../../shared/volume/vec3'
import { useAnalysisStore } from '../stores/analysis'
import { useCalipersStore } from '../stores/calipers'
import { usePlanStore } from '../stores/plan'
import { useToolStore } from '../stores/tool'
import CaliperInput from './CaliperInput.vue'
import type { CanvasSheet } from './canvas-sheet'
import { useRouteControls } from './controls'
import { sectionCut } from './cuts'
import { drawCalipers } from './draw-calipers'
import { redrawn, type InSection } from './outline-stroke'
import { useCanvas, useSaving, withPen } from './use-picture'

const analysis = useAnalysisStore()
const calipers = useCalipersStore()
const plan = usePlanStore()
const tool = useToolStore()
const { onKey, onWheel } = useRouteControls()
const canvas = useTemplateRef('canvas')
const { width } = useElementSize(canvas)

const cut = computed(() => {
  const { route, bearings, placeMm, sectionFieldMm } = analysis
  return route && bearings && sectionCut(sectionFrame(route, bearings, placeMm), width.value, sectionFieldMm)
})

/** The stroke that is being drawn along the wall, and the outline that it would give. */
const stroke = shallowRef<readonly InSection[]>([])
const draftMm = computed(() =>
  stroke.value.length > 0 ? redrawn(analysis.station?.section?.outlineMm, stroke.value) : null
)

function paint(sheet: CanvasSheet): void {
  const { subject, station, sectionFieldMm } = analysis
  if (subject && station) drawSection(sheet, subject, station, sectionFieldMm)
}

function mark(sheet: CanvasSheet): void {
  const [{ route, stationIndex }, plane] = [analysis, cut.value]
  if (!route || !plane) return
  withPen(sheet, (pen) => {
    drawCalipers(pen, plane, calipers.shown)
    if (!draftMm.value) return
    const wall = outlineAt(route, stationIndex, draftMm.value).corners.map(plane.pixelOf)
    pen.line([...wall, wall[0]], { colour: CORRECTED_COLOUR, width: 1.5 })
  })
}

useCanvas(canvas, paint)
useCanvas(useTemplateRef('marks'), mark)
useSaving('section', canvas, (sheet) => {
  paint(sheet)
  mark(sheet)
  sheet.label(`At ${analysis.placeMm.toFixed(1)} mm`, sheet.width - 4, sheet.height - 8, 'right')
})

function drag({ pointerId, clientX, clientY }: PointerEvent): void {
  const { bearings, station } = analysis
  if (!canvas.value?.hasPointerCapture(pointerId) || !bearings || !station || !cut.value) return
  const { left, top } = canvas.value.getBoundingClientRect()
  const [x, y] = [clientX - left, clientY - top]
  if (tool.tool === 'outline') {
    const { point, beside } = cut.value.pointAt([x, y])
    const offset = subtract(point, beside)
    stroke.value = [...stroke.value, [dot(offset, station.normal), dot(offset, cross(station.tangent, station.normal))]]
  } else analysis.turnTo((bearings.sight * Math.atan2(y - width.value / 2, x - width.value / 2) * 180) / Math.PI)
}

function press(event: PointerEvent): void {
  canvas.value?.setPointerCapture(event.pointerId)
  drag(event)
}

function release(): void {
  if (draftMm.value && tool.tool === 'outline') plan.setOutline(analysis.stationIndex, draftMm.value)
  stroke.value = []
}
</script>

<template>
  <div class="section" @wheel="stroke.length > 0 || onWheel($event)">
    <canvas
      ref="canvas"
      data-test="section"
      role="img"
      tabindex="0"
      :data-field-mm="analysis.sectionFieldMm"
      :aria-label="`Cross-section at ${analysis.placeMm.toFixed(1)} mm, with the lumen's outline`"
      :title="
        tool.tool === 'outline'
          ? undefined
          : 'The cross-section. The white ticks mark the straightened view’s cut: drag to turn it.'
      "
      :style="{ cursor: tool.tool === 'outline' ? 'crosshair' : 'grab' }"
      @pointerdown.left="press"
      @pointermove="drag"
      @lostpointercapture="release"
      @keydown="stroke.length > 0 || onKey($event)"
    />
    <canvas ref="marks" class="marks" data-test="section-marks" />
    <CaliperInput v-if="tool.caliper && cut" :cut :kind="tool.caliper" />
  </div>
</template>

<style scoped>
.section {
  position: relative;
  aspect-ratio: 1;
}
canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  touch-action: none;
}
.marks {
  pointer-events: none;
}
</style>
