<script setup lang="ts">
import { useDistanceStore } from '../../stores/distance'
import { cutSlice } from '../geometry/cut'
import { parseColour } from '../palettes'
import { useColourLayer } from './colour-layer'
import { colourDistances, colourLabels } from './overlays'
import type { Slice } from './slice'

/** The distances, the nearest seeds or the region behind the front. On a slab, those of its middle slice. */
const { slice } = defineProps<{ slice: Slice }>()
const distance = useDistanceStore()

function colours(): Uint32Array | null {
  const { map, mode } = distance
  if (!map || mode === 'none') return null
  if (mode === 'labels' && map.labels) {
    return colourLabels(cutSlice(map.labels, slice.layout), distance.labelColours.map(parseColour))
  }
  const limit = mode === 'front' ? distance.front : map.maxDistance
  return colourDistances(cutSlice(map.distances, slice.layout), distance.palette, limit)
}

useColourLayer(
  () => slice,
  colours,
  () => distance.opacity
)
</script>

<template><slot /></template>
