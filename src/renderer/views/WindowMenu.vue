<script setup lang="ts">
import { mdiContrastCircle, mdiMenuUp } from '@mdi/js'
import { computed } from 'vue'
import type { Range } from '../../shared/volume/volume'
import { useViewStore } from '../stores/view'
import { shortNumber } from './numbers'
import { windowText } from './windows'

const view = useViewStore()
const widthOf = ([low, high]: Range): number => high - low
const levelOf = ([low, high]: Range): number => (low + high) / 2
const current = computed(() => view.windowPresets.find(({ window }) => window.join() === view.window.join()))

function setWindow(width: number, level: number): void {
  view.setWindow([level - width / 2, level + width / 2])
}
const typed = (event: Event): number => (event.target as HTMLInputElement).valueAsNumber
</script>

<template>
  <v-menu location="top end" :close-on-content-click="false">
    <template #activator="{ props }">
      <v-btn v-bind="props" size="small" :prepend-icon="mdiContrastCircle" :append-icon="mdiMenuUp">
        <span class="d-sr-only">Window:&nbsp;</span>{{ current?.title }}
        <span class="hint numbers" data-readout="window">{{ windowText(view.window) }}</span>
      </v-btn>
    </template>
    <v-card width="320" class="pa-2" role="group" aria-label="Window and level">
      <v-btn
        v-for="preset in view.windowPresets"
        :key="preset.title"
        block
        size="small"
        class="preset"
        :color="preset === current ? 'primary' : undefined"
        :aria-pressed="preset === current"
        @click="view.setWindow(preset.window)"
      >
        {{ preset.title }}
        <template #append>
          <span class="hint numbers">{{ windowText(preset.window) }}</span>
        </template>
      </v-btn>
      <div class="d-flex ga-2 mx-2 mt-3 mb-2">
        <v-text-field
          label="Width"
          type="number"
          :model-value="shortNumber(widthOf(view.window))"
          @change="setWindow(typed($event), levelOf(view.window))"
        />
        <v-text-field
          label="Level"
          type="number"
          :model-value="shortNumber(levelOf(view.window))"
          @change="setWindow(widthOf(view.window), typed($event))"
        />
      </div>
      <p class="hint mx-2">Or hold Ctrl and drag in a slice.</p>
      <v-checkbox v-model="view.smooth" label="Smooth between voxels" />
    </v-card>
  </v-menu>
</template>

<style scoped>
.numbers {
  margin-left: 8px;
  font-variant-numeric: tabular-nums;
  white-space: pre;
}

.preset {
  justify-content: space-between;
}
</style>
