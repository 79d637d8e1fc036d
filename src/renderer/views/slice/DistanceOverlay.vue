<script setup lang="ts">
import { useDistanceStore } from '../../stores/distance'
import { parseColour } from '../palettes'
import { useColourLayer } from './colour-layer'
import { useMapSlice } from './map-slice'
import { colourDistances, colourLabels } from './overlays'
import type { Slice } from './slice'

/** The distances, the nearest seeds or the region behind the front. On a slab, those of its middle slice. */
const { slice } = defineProps<{ slice: Slice }>()
const distance = useDistanceStore()
const values = useMapSlice(
  () => slice,
  () => (distance.mode === 'none' ? null : distance.mode === 'labels' ? 'labels' : 'distances')
)

function colours(): Uint32Array | null {
  const { map, mode } = distance
  if (!map || !values.value) return null
  if (mode === 'labels') return colourLabels(values.value, distance.labelColours.map(parseColour))
  const limit = mode === 'front' ? distance.front : map.maxDistance
  return colourDistances(values.value, distance.palette, limit)
}

useColourLayer(
  () => slice,
  colours,
  () => distance.opacity
)
</script>

<template><slot /></template>
