<script setup lang="ts">
import { onScopeDispose, provide, useTemplateRef, watch } from 'vue'
import { useViewStore } from '../stores/view'
import { SCENE } from '../vtk/scene'
import { useStage } from '../vtk/stage'
import { useSheet, useView } from './context'
import { diagonalMm, resampled } from './geometry/camera'

/** A vtk.js canvas for things that are quick to draw. It draws at most once a frame, and only after a change. */
const { seeThrough } = defineProps<{ seeThrough?: boolean }>()

const view = useViewStore()
const { volume, camera, awake, pixelRatio } = useView()
const holder = useTemplateRef('holder')
const stage = useStage({ seeThrough, onLost: view.loseGraphics })
let frame = 0

function draw(): void {
  cancelAnimationFrame(frame)
  frame = 0
  if (awake.value) stage?.draw(resampled(camera.value, pixelRatio.value), 2 * diagonalMm(volume.grid))
}

function redraw(): void {
  frame ||= requestAnimationFrame(draw)
}

if (stage) {
  provide(SCENE, { stage, redraw })
  useSheet(holder, { canvas: stage.canvas, finish: draw })
  watch([camera, awake, pixelRatio], redraw)
  onScopeDispose(() => cancelAnimationFrame(frame))
} else view.graphics = 'missing'
</script>

<template>
  <div ref="holder" class="view-sheet"><slot v-if="stage" /></div>
</template>
