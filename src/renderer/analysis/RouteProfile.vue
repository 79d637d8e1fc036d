<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { useAnalysisStore } from '../stores/analysis'
import { arrange } from './arrange'
import ProfilePlot from './ProfilePlot.vue'
import { fieldWidthMm } from '../../shared/pictures/stations'
import StraightenedView from './StraightenedView.vue'

const analysis = useAnalysisStore()
const { width, height } = useElementSize(useTemplateRef('room'))

const boxes = computed(() => {
  if (!analysis.route || width.value === 0) return null
  const { picture, plot } = arrange(width.value, height.value, analysis.lengthMm, fieldWidthMm(analysis.route))
  const style = (box: object): object => Object.fromEntries(Object.entries(box).map(([side, px]) => [side, `${px}px`]))
  return { picture: style(picture), plot: style(plot) }
})
</script>

<template>
  <div ref="room" class="room">
    <template v-if="boxes">
      <div class="box" :style="{ ...boxes.picture }"><StraightenedView /></div>
      <div class="box" :style="{ ...boxes.plot }"><ProfilePlot /></div>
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
