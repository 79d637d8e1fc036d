<script setup lang="ts">
import { refThrottled } from '@vueuse/core'
import { computed } from 'vue'
import { useDistanceStore } from '../../stores/distance'
import { useSurface } from '../../vtk/surface'
import { useView } from '../context'
import { isosurface } from './isosurface'
import { coarsen, leastInBlocks } from './shrink'

/** The dilation front, drawn over the volume. It is made on a coarser grid, so as to follow the slider. */
const MOST_VOXELS = 600_000

const distance = useDistanceStore()
const { volume, awake } = useView()
const coarse = coarsen(volume.grid, MOST_VOXELS)
const front = refThrottled(
  computed(() => distance.front),
  150
)

const field = computed(
  () =>
    distance.whole && { grid: coarse.grid, voxels: leastInBlocks(distance.whole.distances, volume.grid.size, coarse) }
)
const mesh = computed(() => field.value && isosurface(field.value, front.value))

useSurface(
  0,
  () => (awake.value ? mesh.value : null),
  (property) => {
    property.setColor(0.25, 0.68, 0.72)
    property.setAmbient(0.2)
    property.setDiffuse(0.8)
    property.setBackfaceCulling(true)
  }
)
</script>

<template><slot /></template>
