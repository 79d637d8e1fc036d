<script setup lang="ts">
import { computed } from 'vue'
import { fillVessel, seedsVesselWindow } from '../../actions/fill-vessel'
import { useWorkStore } from '../../stores/work'

/** The usual pairs of a cost and a grey mapping, in plain words. */
const SPREADS = [
  { title: 'Dark values', subtitle: 'GRAYMAT', cost: 'graymat', grey: 'raw' },
  { title: 'Bright values', subtitle: 'GRAYMAT on the inverted scan', cost: 'graymat', grey: 'invert' },
  { title: 'Values like the seeds’', subtitle: 'DOCS', cost: 'docs', grey: 'raw' },
  { title: 'Anything but edges', subtitle: 'GRAYMAT on the gradient magnitude', cost: 'graymat', grey: 'gradient' }
] as const
const VESSEL = { title: 'Bright vessels', subtitle: 'GRAYMAT, inverted within a window set by the seeds' }

const work = useWorkStore()
const vessel = computed(seedsVesselWindow)
const items = computed(() =>
  [{ ...VESSEL, disabled: !vessel.value }, ...SPREADS.map(({ title, subtitle }) => ({ title, subtitle }))].map(
    (item) => ({ ...item, value: item.title })
  )
)
const chosen = computed({
  get() {
    const { cost, grey, window } = work.work.distanceSettings
    if (window && cost === 'graymat' && grey === 'invert') return VESSEL.title
    return SPREADS.find((spread) => spread.cost === cost && spread.grey === grey)?.title ?? 'As in the expert settings'
  },
  set(title) {
    const spread = SPREADS.find((one) => one.title === title)
    if (!spread) return void (vessel.value && fillVessel(vessel.value))
    const { distanceSettings } = work.work
    // The vessel's window goes with its choice. One that the user typed stays.
    const window = chosen.value === VESSEL.title ? undefined : distanceSettings.window
    work.edit('change how distances spread', {
      distanceSettings: { ...distanceSettings, cost: spread.cost, grey: spread.grey, window },
      front: null
    })
  }
})
</script>

<template>
  <div class="px-3 pb-3">
    <v-select v-model="chosen" label="Spread most easily through" :items="items" item-props />
  </div>
</template>
