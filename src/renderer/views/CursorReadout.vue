<script setup lang="ts">
import { computed } from 'vue'
import { useDistanceStore } from '../stores/distance'
import { useViewStore } from '../stores/view'
import { shortNumber } from './numbers'

/** The voxel under the mouse, or at the crosshair while the mouse is elsewhere. */
const view = useViewStore()
const distance = useDistanceStore()

const distanceText = computed(() => {
  if (!view.cursor || !distance.whole || distance.mode === 'none') return null
  const value = distance.whole.distances[view.cursor.offset]
  return Number.isFinite(value) ? shortNumber(value) + (distance.alongVessel ? ' mm' : '') : 'not reached'
})
</script>

<template>
  <dl v-if="view.cursor" class="readout" aria-label="Position and value">
    <dt>Value</dt>
    <dd data-readout="value">{{ shortNumber(view.cursor.value) }}{{ view.greys?.hounsfield ? ' HU' : '' }}</dd>
    <template v-if="distanceText">
      <dt>Distance</dt>
      <dd data-readout="distance">{{ distanceText }}</dd>
    </template>
    <dt>Voxel</dt>
    <dd data-readout="voxel">{{ view.cursor.voxel.join(', ') }}</dd>
    <template v-if="view.inPatient">
      <dt>LPS</dt>
      <dd data-readout="lps">
        {{ view.cursor.position.map((mm) => mm.toFixed(1).replace('-0.0', '0.0')).join(', ') }} mm
      </dd>
    </template>
  </dl>
</template>

<style scoped>
.readout {
  display: flex;
  gap: 5px;
  min-width: 0;
  margin: 0;
  overflow: hidden;
  font-size: 0.86rem;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

dt {
  opacity: var(--v-medium-emphasis-opacity);
}

dd {
  flex: none;
  min-width: 4.4em;
  margin: 0 8px 0 0;
}

[data-readout='voxel'] {
  min-width: 7em;
}
</style>
