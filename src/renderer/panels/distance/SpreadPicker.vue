<script setup lang="ts">
import { computed } from 'vue'
import { useWorkStore } from '../../stores/work'
import { chooseSpread, spreadOf, SPREADS, THE_VESSEL } from './spreads'

const work = useWorkStore()
const items = computed(() =>
  SPREADS.map(({ title, subtitle }) => ({
    title,
    subtitle,
    value: title,
    disabled: work.work.fromBackground && title === THE_VESSEL.title
  }))
)
const chosen = computed({
  get: () => spreadOf(work.work.distanceSettings)?.title ?? 'As in the expert settings',
  set: (title) => chooseSpread(SPREADS.find((spread) => spread.title === title) ?? THE_VESSEL)
})
</script>

<template>
  <div class="px-3 pb-3">
    <v-select v-model="chosen" label="Spread most easily through" :items="items" item-props />
  </div>
</template>
