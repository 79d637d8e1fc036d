<script setup lang="ts">
import { computed } from 'vue'
import { useViewStore } from '../../stores/view'
import { useImageSlice } from '../../vtk/image-slice'
import { useView } from '../context'
import { cutSlab, slabSlices } from '../geometry/cut'
import type { Slice } from './slice'

const { slice } = defineProps<{ slice: Slice }>()
const view = useViewStore()
const { volume, awake } = useView()

const picture = computed(() => {
  const slab = slabSlices(volume.grid, slice.plane, slice.index, view.slabMm)
  return { grid: slice.pictureGrid, voxels: cutSlab(volume, slice.plane, slab) }
})

useImageSlice(
  () => (awake.value ? picture.value : null),
  (property) => {
    const [low, high] = view.window
    property.setColorWindow(high - low)
    property.setColorLevel((low + high) / 2)
    if (view.smooth) property.setInterpolationTypeToLinear()
    else property.setInterpolationTypeToNearest()
  }
)
</script>

<template><slot /></template>
