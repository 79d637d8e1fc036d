<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { columnsAlong } from '../../shared/volume/bearings'
import { scale } from '../../shared/volume/vec3'
import { useAnalysisStore } from '../stores/analysis'
import { directionLetters } from '../../shared/volume/directions'
import { drawStraightened } from '../../shared/pictures/draw-straightened'
import { MARGINS } from './plot'
import RouteTrack from './RouteTrack.vue'
import { usePicture } from './use-picture'

const analysis = useAnalysisStore()
usePicture(useTemplateRef('canvas'), drawStraightened)

/** Where the picture's top and bottom point in the patient, at the place. */
const letters = computed(() => {
  const { route, bearings, turnDeg, placeMm } = analysis
  if (!route || !bearings) return []
  const { down } = columnsAlong(route, bearings, turnDeg)(placeMm)
  return [scale(down, -1), down].map(directionLetters)
})
</script>

<template>
  <div class="straightened" :style="{ paddingRight: `${MARGINS.right}px` }">
    <div
      class="letters hint"
      :style="{ width: `${MARGINS.left}px` }"
      title="Directions in the patient, at the white line"
    >
      <span v-for="(text, n) in letters" :key="n">{{ text }}</span>
    </div>
    <div class="picture">
      <canvas ref="canvas" data-test="straightened" />
      <RouteTrack class="cover" label="Place in the straightened view" />
    </div>
  </div>
</template>

<style scoped>
.straightened {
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
/* The line leaves the lumen itself clear. */
.cover :deep(.place) {
  background: linear-gradient(#fff 30%, transparent 0 70%, #fff 0);
  box-shadow: none;
  filter: drop-shadow(0 0 1px #000);
}
</style>
