<script setup lang="ts">
import { computed } from 'vue'
import { useWorkStore } from '../../stores/work'

/** The usual pairs of a cost and a grey mapping, in plain words. */
const SPREADS = [
  { title: 'Dark values', subtitle: 'GRAYMAT', cost: 'graymat', grey: 'raw' },
  { title: 'Bright values', subtitle: 'GRAYMAT on the inverted scan', cost: 'graymat', grey: 'invert' },
  { title: 'Values like the seeds’', subtitle: 'DOCS', cost: 'docs', grey: 'raw' },
  { title: 'Anything but edges', subtitle: 'GRAYMAT on the gradient magnitude', cost: 'graymat', grey: 'gradient' }
] as const

const work = useWorkStore()
const chosen = computed({
  get() {
    const { cost, grey } = work.work.distanceSettings
    return SPREADS.find((spread) => spread.cost === cost && spread.grey === grey)?.title ?? 'As in the expert settings'
  },
  set(title) {
    const { cost, grey } = SPREADS.find((spread) => spread.title === title) ?? SPREADS[0]
    work.edit('change how distances spread', {
      distanceSettings: { ...work.work.distanceSettings, cost, grey },
      front: null
    })
  }
})
</script>

<template>
  <div class="px-3 pb-3">
    <v-select
      v-model="chosen"
      label="Spread most easily through"
      :items="SPREADS.map(({ title, subtitle }) => ({ title, subtitle, value: title }))"
      item-props
    />
  </div>
</template>
