<script setup lang="ts">
import { onScopeDispose, useTemplateRef } from 'vue'
import { useAnalysisStore } from '../stores/analysis'
import { usePlanStore } from '../stores/plan'
import { useWorkStore } from '../stores/work'
import { useRouteControls } from './controls'

/** Lies over a picture whose width is the route's length: it shows and moves the place and the stretch. */
defineProps<{ label: string; grips?: boolean }>()

const analysis = useAnalysisStore()
const plan = usePlanStore()
const work = useWorkStore()
const { onKey, onWheel } = useRouteControls()
const track = useTemplateRef('track')
const percent = (alongMm: number): string => `${(100 * alongMm) / analysis.lengthMm}%`

/** `anchorMm` is the end of the stretch that stays. Without it, the drag moves the place. */
let drag: { anchorMm?: number } | null = null

function placeOf({ clientX }: PointerEvent): number {
  const { left, width } = track.value?.getBoundingClientRect() ?? { left: 0, width: 1 }
  return Math.min(Math.max((clientX - left) / width, 0), 1) * analysis.lengthMm
}

function press(event: PointerEvent, anchorMm = event.shiftKey ? placeOf(event) : undefined): void {
  if (event.button !== 0) return
  track.value?.setPointerCapture(event.pointerId)
  drag = { anchorMm }
  if (anchorMm === undefined) move(event)
  else work.beginGesture()
}

function move(event: PointerEvent): void {
  if (!drag) return
  if (drag.anchorMm !== undefined) plan.pickStretch(drag.anchorMm, placeOf(event))
  analysis.goTo(placeOf(event))
}

function release(): void {
  if (drag?.anchorMm !== undefined) work.endGesture()
  drag = null
}
onScopeDispose(release)
</script>

<template>
  <div
    ref="track"
    class="track"
    role="slider"
    tabindex="0"
    :aria-label="label"
    aria-valuemin="0"
    :aria-valuemax="analysis.lengthMm.toFixed(1)"
    :aria-valuenow="analysis.placeMm.toFixed(1)"
    :aria-valuetext="`${analysis.placeMm.toFixed(1)} mm along the route`"
    @pointerdown="press($event)"
    @pointermove="move"
    @lostpointercapture="release"
    @keydown="onKey"
    @wheel="onWheel"
  >
    <div class="unmeasured" :style="{ left: 0, width: percent(plan.measuredMm[0]) }" />
    <div class="unmeasured" :style="{ left: percent(plan.measuredMm[1]), right: 0 }" />
    <div class="place" :style="{ left: percent(analysis.placeMm) }" />
    <template v-if="grips">
      <div
        v-for="(endMm, n) in plan.measuredMm"
        :key="n"
        class="grip"
        :title="`Drag to set where the measured stretch ${n === 0 ? 'begins' : 'ends'}`"
        :style="{ left: percent(endMm) }"
        @pointerdown.stop="press($event, plan.measuredMm[1 - n])"
      />
    </template>
  </div>
</template>

<style scoped>
.track {
  position: absolute;
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}
.track > * {
  position: absolute;
  top: 0;
  bottom: 0;
}
.unmeasured {
  background: rgba(var(--v-theme-background), 0.6);
}
.place {
  width: 1px;
  background: #fff;
  box-shadow: 0 0 0 1px #0008;
}
.grip {
  width: 14px;
  margin-left: -7px;
  cursor: ew-resize;
  background: linear-gradient(rgb(var(--v-theme-primary)) 0 0) center / 1px 100% no-repeat;
}
.grip::after {
  content: '';
  position: absolute;
  inset: auto 3px 2px;
  height: 18px;
  border-radius: 3px;
  background: rgb(var(--v-theme-primary));
}
</style>
