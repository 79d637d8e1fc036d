<script setup lang="ts">
import { chooseTool, TOOLS } from '../actions/tools'
import { useToolStore } from '../stores/tool'
import NextStep from './NextStep.vue'

const STEPS = {
  ruler: {
    title: 'Click two points',
    text: 'The ruler gives the straight distance between them, in any view.',
    other: 'angle',
    offer: 'Measure an angle'
  },
  angle: {
    title: 'Click three points',
    text: 'The angle lies at the second, in any view.',
    other: 'ruler',
    offer: 'Measure a distance'
  }
} as const

const tool = useToolStore()
</script>

<template>
  <NextStep v-if="tool.caliper" :title="STEPS[tool.caliper].title" :text="STEPS[tool.caliper].text">
    <v-btn :prepend-icon="TOOLS[STEPS[tool.caliper].other].icon" @click="chooseTool(STEPS[tool.caliper].other)">
      {{ STEPS[tool.caliper].offer }}
    </v-btn>
  </NextStep>
</template>
