<script setup lang="ts">
import { computed } from 'vue'
import { useRoutesStore } from '../../stores/routes'
import { drawColourBar } from '../marks/legend'
import { useMark } from '../marks/marks'
import { diameterRange } from './tubes'

const routes = useRoutesStore()
const range = computed(() => diameterRange(routes.traced.map(({ route }) => route)))

useMark((pen, camera) => {
  if (!range.value) return
  const [low, high] = range.value
  drawColourBar(pen, camera, { title: 'Least diameter', palette: 'viridis', low: `${low}`, high: `${high} mm` })
})
</script>

<template><slot /></template>
