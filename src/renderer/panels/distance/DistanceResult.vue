<script setup lang="ts">
import { useDistanceStore } from '../../stores/distance'
import { PALETTES } from '../../views/palettes'
import { counted, inWindowWords } from '../../work/wording'
import FrontControl from './FrontControl.vue'

const PALETTE_CHOICES = Object.entries(PALETTES).map(([value, { title }]) => ({ value, title }))
const distance = useDistanceStore()
</script>

<template>
  <section class="panel-section" aria-label="Distance map">
    <div class="d-flex align-center ga-2">
      <h2 class="section-title flex-grow-1">Map</h2>
      <v-chip v-if="distance.map?.exact === false" color="warning" size="x-small" label>approximate</v-chip>
      <span class="hint" role="status">
        <template v-if="distance.map"
          >{{ counted(distance.map.reached, 'voxel') }} in {{ distance.map.solveSeconds.toFixed(2) }} s</template
        >
        <template v-else>{{ distance.computing ? 'Computing…' : 'Not computed' }}</template>
      </span>
    </div>
    <v-btn
      v-if="!distance.map && !distance.computing && !distance.noVessel"
      color="primary"
      variant="flat"
      @click="distance.compute"
      >Compute distances</v-btn
    >
    <v-btn-toggle v-model="distance.chosenMode" class="modes" role="group" aria-label="Overlay">
      <v-btn
        v-for="(title, mode) in { distance: 'Distance', labels: 'Nearest', front: 'Front', none: 'Off' }"
        :key="mode"
        :value="mode"
        :aria-pressed="distance.chosenMode === mode"
        size="small"
        class="flex-grow-1 px-1"
        >{{ title }}</v-btn
      >
    </v-btn-toggle>
    <p v-if="distance.chosenMode === 'labels' && !distance.request?.wantLabels" class="hint text-warning">
      The nearest-seed overlay needs two seed groups. Choose New group, then place its seeds.
    </p>
    <FrontControl v-if="distance.chosenMode === 'front' && distance.map" :map="distance.map" />
    <v-select
      v-if="distance.chosenMode === 'distance'"
      v-model="distance.palette"
      label="Palette"
      :items="PALETTE_CHOICES"
      class="mt-1"
    />
    <v-slider
      v-if="distance.chosenMode !== 'none'"
      v-model="distance.opacity"
      label="Opacity"
      name="Opacity"
      :min="0.1"
      :max="1"
      :step="0.05"
      class="ml-0 mb-n1"
    />
    <p v-for="notice in distance.map?.notices" :key="notice" class="hint">{{ inWindowWords(notice) }}</p>
  </section>
</template>

<style scoped>
.modes {
  height: 30px;
}
</style>
