<script setup lang="ts">
import { computed } from 'vue'
import { useDistanceStore } from '../../stores/distance'
import { useToolStore } from '../../stores/tool'
import { useWorkStore } from '../../stores/work'
import NextStep from '../NextStep.vue'
import DistanceResult from './DistanceResult.vue'
import DistanceSettings from './DistanceSettings.vue'
import SeedGroups from './SeedGroups.vue'
import SpreadPicker from './SpreadPicker.vue'

const work = useWorkStore()
const tool = useToolStore()
const distance = useDistanceStore()

const step = computed((): [title: string, text: string] => {
  if (tool.tool === 'ruler') return ['Click two points', 'The ruler gives the straight distance between them.']
  if (!distance.request) return ['1. Place seeds', 'Click or paint in the slices. Distances are measured from there.']
  if (!distance.map && !distance.follows) return ['2. Compute the distances', 'Add all your seeds first.']
  if (!distance.hasSeeds && !work.work.fromBackground)
    return ['Measured from the routes’ start', 'Click or paint seeds to measure from them instead.']
  return ['2. Explore the map, then export', 'Move the front, or add a second seed group.']
})
</script>

<template>
  <NextStep :title="step[0]" :text="step[1]" />
  <SeedGroups />
  <SpreadPicker />
  <DistanceResult v-if="distance.request" />
  <DistanceSettings />
</template>
