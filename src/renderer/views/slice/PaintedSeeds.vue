<script setup lang="ts">
import { computed } from 'vue'
import { voxelCount } from '../../../shared/volume/grid'
import { useToolStore } from '../../stores/tool'
import { useWorkStore } from '../../stores/work'
import { useView } from '../context'
import { parseColour } from '../palettes'
import { useColourLayer } from './colour-layer'
import { packColour, stampRuns } from './overlays'
import type { Slice } from './slice'

const { slice } = defineProps<{ slice: Slice }>()
const work = useWorkStore()
const tool = useToolStore()
const { volume } = useView()
const groups = computed(() => work.work.seedGroups)

function colours(): Uint32Array | null {
  if (tool.workspace !== 'distance' || groups.value.every(({ painted }) => painted.length === 0)) return null
  const pixels = new Uint32Array(voxelCount(slice.pictureGrid.size))
  for (const { painted, colour } of groups.value) {
    stampRuns(pixels, volume.grid.size, slice, painted, packColour(parseColour(colour)))
  }
  return pixels
}

useColourLayer(
  () => slice,
  colours,
  () => 0.85
)
</script>

<template><slot /></template>
