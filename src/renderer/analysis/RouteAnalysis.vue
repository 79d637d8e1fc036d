<script setup lang="ts">
import { computed } from 'vue'
import { useAnalysisStore } from '../stores/analysis'
import { useRoutesStore } from '../stores/routes'
import CrossSection from './CrossSection.vue'
import PlaceReadout from './PlaceReadout.vue'
import RouteProfile from './RouteProfile.vue'

const analysis = useAnalysisStore()
const routes = useRoutesStore()

const absence = computed(() => {
  if (analysis.route) return 'This route has no length: its end is at its start.'
  return routes.tracing ? 'Tracing…' : 'The straightened view and the diameters appear here once the route is traced.'
})
</script>

<template>
  <section class="analysis" :class="{ enlarged: analysis.enlarged }" aria-label="Along the route">
    <template v-if="analysis.lengthMm > 0">
      <RouteProfile class="profile" />
      <CrossSection class="across" />
      <PlaceReadout class="numbers" />
    </template>
    <p v-else class="hint">{{ absence }}</p>
  </section>
</template>

<style scoped>
.analysis {
  display: flex;
  flex: none;
  gap: 10px;
  box-sizing: border-box;
  height: clamp(184px, 26vh, 340px);
  padding: 6px 10px 6px 0;
  border-top: var(--rule);
  background: rgb(var(--v-theme-background));
}
.enlarged {
  height: clamp(184px, 44vh, 28vw);
}
.profile {
  flex: 1;
  min-width: 0;
}
.across {
  flex: none;
}
.numbers {
  flex: none;
  width: 162px;
}
.hint {
  margin: auto;
}
</style>
