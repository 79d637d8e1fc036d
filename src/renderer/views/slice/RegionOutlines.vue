<script setup lang="ts">
import { computed } from 'vue'
import { voxelCount } from '../../../shared/volume/grid'
import { useDistanceStore } from '../../stores/distance'
import { useToolStore } from '../../stores/tool'
import { useWorkStore } from '../../stores/work'
import { useView } from '../context'
import { useMark } from '../marks/marks'
import { useMapSlice } from './map-slice'
import { outlineInView, outlineOf } from './outline'
import { stampRuns } from './overlays'
import type { Slice } from './slice'

/** The edges of the mask and of the dilation front. */
const { slice } = defineProps<{ slice: Slice }>()
const distance = useDistanceStore()
const work = useWorkStore()
const tool = useToolStore()
const { volume } = useView()

const maskRuns = computed(() => (tool.workspace === 'distance' ? work.work.mask?.runs : undefined))
const mask = computed(() => {
  if (!maskRuns.value) return null
  const pixels = stampRuns(
    new Uint32Array(voxelCount(slice.pictureGrid.size)),
    volume.grid.size,
    slice,
    maskRuns.value,
    1
  )
  return outlineOf(slice, (pixel) => pixels[pixel] === 1)
})
const mapSlice = useMapSlice(
  () => slice,
  () => (distance.mode === 'front' ? 'distances' : null)
)
const front = computed(() => {
  const distances = mapSlice.value
  if (!distances) return null
  const limit = distance.front
  return outlineOf(slice, (pixel) => distances[pixel] <= limit)
})

useMark((pen, camera) => {
  if (mask.value) pen.stroke(outlineInView(mask.value, slice, camera), { colour: '#cc79a7', width: 1, opacity: 0.9 })
  if (front.value) pen.stroke(outlineInView(front.value, slice, camera), { colour: '#ffffff', width: 1, opacity: 0.9 })
})
</script>

<template><slot /></template>
