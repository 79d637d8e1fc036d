<script setup lang="ts">
import { provide, shallowReactive, useTemplateRef, watchPostEffect } from 'vue'
import { useSheet, useView } from '../context'
import { resampled } from '../geometry/camera'
import { MARKS, type Mark } from './marks'
import { Pen } from './pen'

/** The lines and the text of a view. They have a canvas of their own, so that they change without any rendering. */
const { id, camera, awake, pixelRatio } = useView()
/** The corner that the view's buttons cover. */
const BUTTONS = id === 'volume' ? { width: 29, height: 160 } : { width: 82, height: 29 }
const marks = shallowReactive(new Set<Mark>())
const canvas = document.createElement('canvas')
// This keeps the canvas off the graphics card, where it would queue behind the 3D view.
const paper = canvas.getContext('2d', { willReadFrequently: true })

function draw(): void {
  if (!awake.value || !paper) return
  const { width, height } = resampled(camera.value, pixelRatio.value)
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height })
  paper.reset()
  paper.scale(width / camera.value.width, height / camera.value.height)
  const pen = new Pen(paper, new DOMRect(0, 0, camera.value.width, camera.value.height))
  pen.reserve(camera.value.width - BUTTONS.width, 0, BUTTONS.width, BUTTONS.height)
  for (const mark of marks) mark(pen, camera.value)
  pen.writeLabels()
}

provide(MARKS, marks)
useSheet(useTemplateRef('holder'), { canvas, finish: draw })
watchPostEffect(draw)
</script>

<template>
  <div ref="holder" class="view-sheet"><slot /></div>
</template>
