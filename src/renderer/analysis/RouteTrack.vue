<script setup lang="ts">
import { onScopeDispose, useTemplateRef } from 'vue'
import { clamp } from '../../shared/statistics'
import { useAnalysisStore } from '../stores/analysis'
import { usePlanStore } from '../stores/plan'
import { useWorkStore } from '../stores/work'
import { REFERENCE_COLOUR } from '../work/colours'
import { useRouteControls } from './controls'

/**
 * Lies over a picture of the whole route, and moves the place and the stretch. `placeAt` gives the place at a share of
 * its width. With `grips`, that must be in proportion.
 */
const props = defineProps<{ label: string; placeAt: (share: number) => number; grips?: boolean }>()

const analysis = useAnalysisStore()
const plan = usePlanStore()
const work = useWorkStore()
const { onKey, onWheel } = useRouteControls()
const track = useTemplateRef('track')
const percent = (alongMm: number): string => `${(100 * alongMm) / analysis.lengthMm}%`

/** Every drag moves the place. `edit` is what else follows it. */
let drag: { edit?: (alongMm: number) => void } | null = null

function placeOf({ clientX }: PointerEvent): number {
  const { left, width } = track.value?.getBoundingClientRect() ?? { left: 0, width: 1 }
  return props.placeAt(clamp((clientX - left) / width, 0, 1))
}

const stretchFrom = (anchorMm: number) => (alongMm: number) => plan.pickStretch(anchorMm, alongMm)

function grab(event: PointerEvent, edit: (alongMm: number) => void): void {
  track.value?.setPointerCapture(event.pointerId)
  drag = { edit }
  work.beginGesture()
}

function press(event: PointerEvent): void {
  if (event.shiftKey) {
    plan.chosenId = null
    return grab(event, stretchFrom(placeOf(event)))
  }
  track.value?.setPointerCapture(event.pointerId)
  drag = {}
  move(event)
}

function move(event: PointerEvent): void {
  if (!drag) return
  drag.edit?.(placeOf(event))
  analysis.goTo(placeOf(event))
}

function release(): void {
  if (drag?.edit) work.endGesture()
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
    @pointerdown.left="press"
    @pointermove="move"
    @lostpointercapture="release"
    @keydown="onKey"
    @wheel="onWheel"
  >
    <template v-if="grips">
      <div
        v-for="(endMm, n) in plan.measuredMm"
        :key="n"
        class="grip"
        :title="`Drag to set where the measured stretch ${n === 0 ? 'begins' : 'ends'}`"
        :style="{ left: percent(endMm) }"
        @pointerdown.left.stop="grab($event, stretchFrom(plan.measuredMm[1 - n]))"
      />
      <div
        v-if="plan.measures?.stenosis"
        class="reference"
        data-test="reference"
        title="Drag to move the reference of the stenosis"
        :style="{ left: percent(plan.measures.stenosis.reference.atMm), background: REFERENCE_COLOUR }"
        @pointerdown.left.stop="grab($event, plan.moveReference)"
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
  cursor: ew-resize;
}
.grip {
  bottom: 0;
  width: 14px;
  margin-left: -7px;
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
.reference {
  width: 10px;
  height: 15px;
  margin-left: -5px;
  border-radius: 2px 2px 5px 5px;
}
</style>
