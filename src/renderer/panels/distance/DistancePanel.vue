<script setup lang="ts">
import { computed } from 'vue'
import { useDistanceStore } from '../../stores/distance'
import { useToolStore } from '../../stores/tool'
import { useWorkStore } from '../../stores/work'
import CaliperGuide from '../CaliperGuide.vue'
import CaliperList from '../CaliperList.vue'
import NextStep from '../NextStep.vue'
import DistanceResult from './DistanceResult.vue'
import DistanceSettings from './DistanceSettings.vue'
import SeedGroups from './SeedGroups.vue'
import SpreadPicker from './SpreadPicker.vue'
import { chooseSpread, LIKE_THE_SEEDS } from './spreads'

const work = useWorkStore()
const tool = useToolStore()
const distance = useDistanceStore()

const canFill = computed(
  () => distance.alongVessel && distance.map && (distance.chosenMode !== 'front' || work.work.front !== null)
)

function fillVessel(): void {
  if (work.work.front !== null) work.edit('fill the vessel', { front: null })
  distance.chosenMode = 'front'
}

const step = computed((): [title: string, text: string] => {
  if (!distance.request) return ['1. Place seeds', 'Click or paint in the slices. Distances are measured from there.']
  if (distance.noVessel) return ['No vessel to measure along', distance.noVessel]
  if (!distance.map && !distance.follows) return ['2. Compute the distances', 'Add all your seeds first.']
  if (!distance.hasSeeds && !work.work.fromBackground)
    return ['Measured from the routes’ start', 'Click or paint seeds to measure from them instead.']
  if (distance.chosenMode === 'front')
    return ['3. Move the front, then export', 'It encloses all within that distance.']
  if (distance.request.wantLabels)
    return ['2. Explore the map, then export', 'Nearest shows which group reaches where first.']
  return ['2. Explore the map, then export', 'Front grows a region. A second group splits the scan.']
})
</script>

<template>
  <CaliperGuide v-if="tool.caliper" />
  <NextStep v-else :title="step[0]" :text="step[1]" :tone="distance.noVessel ? 'warning' : 'primary'">
    <v-btn v-if="canFill" @click="fillVessel">Fill the vessel</v-btn>
    <v-btn v-if="distance.noVessel" @click="chooseSpread(LIKE_THE_SEEDS)">Spread through like values</v-btn>
  </NextStep>
  <SeedGroups />
  <CaliperList />
  <SpreadPicker />
  <DistanceResult v-if="distance.request" />
  <DistanceSettings />
</template>
