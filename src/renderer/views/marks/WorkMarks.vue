<script setup lang="ts">
import CaliperMarks from './CaliperMarks.vue'
import CrosshairMark from './CrosshairMark.vue'
import PlanMarks from './PlanMarks.vue'
import PointMarks from './PointMarks.vue'
import RouteLines from './RouteLines.vue'
import WayLines from './WayLines.vue'
</script>

<template>
  <CrosshairMark />
  <WayLines />
  <RouteLines />
  <PlanMarks />
  <CaliperMarks />
  <PointMarks />
</template>
