<script setup lang="ts">
import { mdiTuneVariant } from '@mdi/js'
import { computed } from 'vue'
import { useViewStore } from '../../stores/view'
import type { Orientation } from '../geometry/camera'
import { ANATOMICAL } from '../../../shared/volume/directions'
import { shortNumber } from '../numbers'
import ToolButton from '../ToolButton.vue'
import CropSliders from './CropSliders.vue'
import { MOST_SHIFT, transferStops, VOLUME_PRESETS } from './presets'

defineEmits<{ look: [from: Orientation] }>()

const SIDES: Record<string, Orientation> = {
  Front: ANATOMICAL.coronal,
  Back: { right: [-1, 0, 0], down: [0, 0, -1] },
  Left: ANATOMICAL.sagittal,
  Right: { right: [0, -1, 0], down: [0, 0, -1] },
  Head: { right: [1, 0, 0], down: [0, -1, 0] },
  Feet: ANATOMICAL.axial
}

const view = useViewStore()
const threshold = computed(() => {
  const { value } = transferStops('vessels', view.greys?.vessels ?? [0, 1], view.volumeShift)[0]
  return `${shortNumber(Number(value.toPrecision(3)))}${view.greys?.hounsfield ? ' HU' : ''}`
})
</script>

<template>
  <v-menu location="start top" :close-on-content-click="false">
    <template #activator="{ props }">
      <ToolButton v-bind="props" :icon="mdiTuneVariant" label="3D presets and cropping" />
    </template>
    <v-card width="310" class="pa-3" role="group" aria-label="3D presets and cropping">
      <v-radio-group v-model="view.volumePreset" aria-label="Preset" @click="view.lumenAlone = false">
        <v-radio v-for="({ title }, name) in VOLUME_PRESETS" :key="name" :label="title" :value="name" />
      </v-radio-group>
      <p class="section-title mt-3">Threshold: {{ threshold }}</p>
      <v-slider v-model="view.volumeShift" :min="-MOST_SHIFT" :max="MOST_SHIFT" :step="0.02" name="Threshold" />
      <p class="section-title mt-2">Look from</p>
      <div class="sides">
        <v-btn
          v-for="(side, name) in SIDES"
          :key="name"
          size="small"
          min-width="0"
          class="px-0"
          @click="$emit('look', side)"
        >
          {{ name }}
        </v-btn>
      </div>
      <CropSliders />
    </v-card>
  </v-menu>
</template>

<style scoped>
.sides {
  display: grid;
  grid-template-columns: repeat(6, 1fr);
}
</style>
