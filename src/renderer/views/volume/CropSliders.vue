<script setup lang="ts">
import { useViewStore } from '../../stores/view'
import { useView } from '../context'
import { slicePlane } from '../geometry/planes'
import { UNCROPPED } from './presets'

const view = useViewStore()
const { grid } = useView().volume
const { column, row, depth } = slicePlane(grid, 'axial')
const SLIDERS = [
  { ...column, from: 'Right', to: 'Left' },
  { ...row, from: 'Front', to: 'Back' },
  { ...depth, from: 'Feet', to: 'Head' }
]

/** Turns shares along an index axis into shares along the patient's, and back. */
const flipped = ([low, high]: readonly number[], sign: number): [number, number] =>
  sign > 0 ? [low, high] : [1 - high, 1 - low]

function crop(axis: number, shares: [number, number]): void {
  const part = (n: number) => (n === axis ? shares : view.crop[n])
  view.crop = [part(0), part(1), part(2)]
}
</script>

<template>
  <div class="d-flex align-center justify-space-between mt-2">
    <p class="section-title">Crop</p>
    <v-btn size="small" :disabled="view.crop === UNCROPPED" @click="view.crop = UNCROPPED">Show all</v-btn>
  </div>
  <div
    v-for="{ axis, sign, from, to } in SLIDERS"
    :key="axis"
    class="slider"
    role="group"
    :aria-label="`${from} to ${to}`"
  >
    <span class="hint">{{ from }}</span>
    <v-range-slider
      :model-value="flipped(view.crop[axis], sign)"
      :max="1"
      :step="0.01"
      :name="`Crop, ${from} to ${to}`"
      strict
      @update:model-value="crop(axis, flipped($event, sign))"
    />
    <span class="hint">{{ to }}</span>
  </div>
</template>

<style scoped>
.slider {
  display: grid;
  grid-template-columns: 36px 1fr 36px;
  align-items: center;
}
</style>
