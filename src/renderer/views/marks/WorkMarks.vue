<script setup lang="ts">
import CrosshairMark from './CrosshairMark.vue'
import NarrowestMark from './NarrowestMark.vue'
import PointMarks from './PointMarks.vue'
import RouteLines from './RouteLines.vue'
import RulerMarks from './RulerMarks.vue'
</script>

<template>
  <CrosshairMark />
  <RouteLines />
  <NarrowestMark />
  <RulerMarks />
  <PointMarks />
</template>
