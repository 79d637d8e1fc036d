<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef, type CSSProperties } from 'vue'
import { useAnalysisStore } from '../stores/analysis'
import { arrange, arrangeWithCurved, type Box } from './arrange'
import ProfilePlot from './ProfilePlot.vue'
import RibbonView from './RibbonView.vue'

const analysis = useAnalysisStore()
const { width, height } = useElementSize(useTemplateRef('room'))

const boxes = computed<{ picture: Box; plot: Box; curved?: Box } | null>(() => {
  if (!analysis.route || width.value === 0) return null
  return (analysis.curved ? arrangeWithCurved : arrange)(width.value, height.value, analysis.lengthMm, analysis.fieldMm)
})
const styleOf = (box: Box): CSSProperties =>
  Object.fromEntries(Object.entries(box).map(([side, px]) => [side, `${px}px`]))
</script>

<template>
  <div ref="room" class="room">
    <template v-if="boxes">
      <div v-if="boxes.curved" class="box" :style="styleOf(boxes.curved)"><RibbonView id="curved" /></div>
      <div class="box" :style="styleOf(boxes.picture)"><RibbonView id="straightened" /></div>
      <div class="box" :style="styleOf(boxes.plot)"><ProfilePlot /></div>
    </template>
  </div>
</template>

<style scoped>
.room {
  position: relative;
}
.box {
  position: absolute;
  display: grid;
}
</style>
