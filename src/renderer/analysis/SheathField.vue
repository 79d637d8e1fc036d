<script setup lang="ts">
import { computed, ref } from 'vue'
import { FRENCH_PER_MM } from '../../shared/planning/sheath'
import type { Sheath } from '../../shared/protocol/plan'
import NumberField from '../controls/NumberField.vue'
import { useAnalysisStore } from '../stores/analysis'
import { useWorkStore } from '../stores/work'

const UNITS = ['Fr', 'mm'] as const
/** Over twice the largest sheath in use: more is a slip of the finger. */
const WIDEST_MM = 25

const analysis = useAnalysisStore()
const work = useWorkStore()
const nextUnit = ref<Sheath['unit']>('Fr')
const unit = computed(() => work.work.sheath?.unit ?? nextUnit.value)

function setSize(size: number | undefined): void {
  work.edit('change the sheath', { sheath: size === undefined ? null : { size, unit: unit.value } })
  analysis.quantity = 'diameter'
}

/** The sheath stays the same, and is told in the other unit. */
function setUnit(to: Sheath['unit']): void {
  const { sheath } = work.work
  nextUnit.value = to
  if (!sheath || sheath.unit === to) return
  const size = Number((to === 'Fr' ? sheath.size * FRENCH_PER_MM : sheath.size / FRENCH_PER_MM).toFixed(2))
  work.edit('change the sheath’s unit', { sheath: { size, unit: to } })
}
</script>

<template>
  <div class="d-flex align-start ga-1" role="group" aria-label="Sheath">
    <NumberField
      label="Sheath’s outer size"
      autofocus
      class="mr-1"
      :min="0.1"
      :max="unit === 'Fr' ? WIDEST_MM * FRENCH_PER_MM : WIDEST_MM"
      :model-value="work.work.sheath?.size"
      @update:model-value="setSize"
    />
    <v-btn
      v-for="choice in UNITS"
      :key="choice"
      :aria-pressed="choice === unit"
      :color="choice === unit ? 'primary' : undefined"
      :variant="choice === unit ? 'tonal' : 'text'"
      size="small"
      height="36"
      min-width="40"
      @click="setUnit(choice)"
    >
      {{ choice }}
    </v-btn>
  </div>
  <p class="hint mt-2">
    Sheaths are mostly named by their inner size. Give the outer one, or leave it empty for no line.
  </p>
</template>
