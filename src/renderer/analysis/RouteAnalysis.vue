<script setup lang="ts">
import { computed } from 'vue'
import { useAnalysisStore } from '../stores/analysis'
import { useRoutesStore } from '../stores/routes'
import CrossSection from './CrossSection.vue'
import PlaceReadout from './PlaceReadout.vue'
import RouteBar from './RouteBar.vue'
import RouteProfile from './RouteProfile.vue'

/** The route's own views. Their room is kept before there is a route, so that the first one moves nothing. */
const analysis = useAnalysisStore()
const routes = useRoutesStore()

const absence = computed(() => {
  if (analysis.route) return 'This route has no length: its end is at its start.'
  return routes.tracing ? 'Tracing…' : 'The straightened view and the diameters appear here once the route is traced.'
})
</script>

<template>
  <RouteBar v-model:open="analysis.open" />
  <section
    v-if="analysis.open"
    class="analysis"
    :class="{ enlarged: analysis.enlarged && routes.activeEnd }"
    aria-label="Along the route"
  >
    <template v-if="analysis.lengthMm > 0">
      <RouteProfile class="profile" />
      <div class="here">
        <CrossSection class="across" />
        <PlaceReadout class="numbers" />
      </div>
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
  height: clamp(174px, 25vh, 340px);
  padding: 6px 10px 6px 0;
  border-top: var(--rule);
  background: rgb(var(--v-theme-background));
}
.profile {
  flex: 1;
  min-width: 0;
}
.here {
  display: flex;
  flex: none;
  gap: 10px;
}
.across {
  flex: none;
  height: 100%;
}
.numbers {
  flex: none;
  width: 162px;
}
.enlarged {
  height: 58vh;
}
.enlarged .here {
  flex-direction: column;
  gap: 4px;
  width: min(58vh - 104px, 30vw);
}
.enlarged .across {
  height: auto;
}
.enlarged .numbers {
  display: grid;
  grid-template-columns: 1fr 1fr;
  column-gap: 12px;
  width: auto;
}
.enlarged .numbers :deep(dl) {
  grid-area: 2 / 1 / 4 / 2;
}
.hint {
  margin: auto;
}
</style>
