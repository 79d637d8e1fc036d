<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { drawRibbon } from '../../shared/pictures/draw-straightened'
import { curvedRibbon, straightRibbon } from '../../shared/pictures/ribbons'
import { drawScale } from '../../shared/pictures/sheet'
import { directionLetters } from '../../shared/volume/directions'
import { scale } from '../../shared/volume/vec3'
import { useAnalysisStore } from '../stores/analysis'
import { useCalipersStore } from '../stores/calipers'
import { useToolStore } from '../stores/tool'
import { useViewStore } from '../stores/view'
import CaliperInput from './CaliperInput.vue'
import type { CanvasSheet } from './canvas-sheet'
import { useRouteControls } from './controls'
import { ribbonCut } from './cuts'
import { drawCalipers } from './draw-calipers'
import { markRibbon } from './plan-marks'
import { MARGINS } from './plot'
import RouteTrack from './RouteTrack.vue'
import { useCanvas, useSaving, withPen } from './use-picture'

/** The straightened or the curved view. */
const props = defineProps<{ id: 'straightened' | 'curved' }>()

const analysis = useAnalysisStore()
const calipers = useCalipersStore()
const tool = useToolStore()
const view = useViewStore()
const { onWheel } = useRouteControls()
const canvas = useTemplateRef('canvas')
const { width, height } = useElementSize(canvas)

const ribbon = computed(() => {
  const { route, bearings, turnDeg, fieldMm } = analysis
  if (!route || !bearings || width.value * height.value === 0) return null
  const [pose, size] = [
    { route, bearings, turnDeg },
    { width: width.value, height: height.value }
  ]
  return props.id === 'curved' ? curvedRibbon(pose, size, fieldMm) : straightRibbon(pose, size)
})
const cut = computed(() => analysis.route && ribbon.value && ribbonCut(analysis.route, ribbon.value))

/** Where the picture's top and bottom point in the patient, at the place. */
const letters = computed(() => {
  const down = view.inPatient && ribbon.value?.columnAt(analysis.placeMm).down
  return down ? [scale(down, -1), down].map(directionLetters) : []
})

const placeAt = (share: number): number =>
  ribbon.value?.placeAt(share * width.value) ?? (share < 0.5 ? 0 : analysis.lengthMm)

function paint(sheet: CanvasSheet): void {
  if (analysis.subject && ribbon.value) drawRibbon(sheet, analysis.subject, ribbon.value)
}

function mark(sheet: CanvasSheet): void {
  const [{ reading }, laidOut, surface] = [analysis, ribbon.value, cut.value]
  if (!reading || !laidOut || !surface) return
  withPen(sheet, (pen) => {
    if (props.id === 'curved') pen.reserve(0, sheet.height - 22, 48, 22)
    markRibbon(pen, new DOMRect(0, 0, sheet.width, sheet.height), laidOut, reading)
    drawCalipers(pen, surface, calipers.shown)
  })
  // The straightened view has the plot's axis for a scale.
  if (props.id === 'curved') drawScale(sheet, laidOut.pixelsPerMm)
}

useCanvas(canvas, paint)
useCanvas(useTemplateRef('marks'), mark)
useSaving(props.id, canvas, (sheet) => {
  if (!ribbon.value) return
  paint(sheet)
  mark(sheet)
  if (props.id === 'straightened') drawScale(sheet, ribbon.value.pixelsPerMm)
  const { x } = ribbon.value.columnAt(analysis.placeMm)
  const [nextTo, align] = x < sheet.width / 2 ? ([x + 3, 'left'] as const) : ([x - 3, 'right'] as const)
  letters.value.forEach((text, n) => sheet.label(text, nextTo, n === 0 ? 22 : sheet.height - 26, align))
})
</script>

<template>
  <div class="ribbon" :class="id" :style="{ paddingRight: `${id === 'curved' ? 0 : MARGINS.right}px` }">
    <div
      class="letters hint"
      :style="{ width: `${MARGINS.left}px` }"
      title="Directions in the patient, at the white line"
    >
      <span v-for="(text, n) in letters" :key="n">{{ text }}</span>
    </div>
    <div class="picture">
      <canvas ref="canvas" :data-test="id" />
      <canvas ref="marks" :data-test="`${id}-marks`" />
      <RouteTrack class="cover" :label="`Place in the ${id} view`" :place-at />
      <CaliperInput v-if="tool.caliper && cut" :cut :kind="tool.caliper" @wheel="onWheel" />
    </div>
  </div>
</template>

<style scoped>
.ribbon {
  display: flex;
}
.letters {
  display: flex;
  flex: none;
  flex-direction: column;
  justify-content: space-between;
  box-sizing: border-box;
  padding-right: 5px;
  font-size: 11px;
  text-align: right;
}
.picture {
  position: relative;
  flex: 1;
}
canvas,
.cover {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
</style>
