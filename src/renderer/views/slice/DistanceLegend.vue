<script setup lang="ts">
import { useDistanceStore } from '../../stores/distance'
import { useWorkStore } from '../../stores/work'
import { drawColourBar, drawKey } from '../marks/legend'
import { useMark } from '../marks/marks'
import { shortNumber } from '../numbers'

const distance = useDistanceStore()
const work = useWorkStore()

function titleOf(shown: string): string {
  const { cost, steps, greyWeight } = work.work.distanceSettings
  if (cost === 'vessel') return 'mm along the vessel'
  const isLength = cost !== 'graymat' && greyWeight === 0 && steps === 'mm'
  return isLength ? 'Chamfer distance, mm' : `${cost.toUpperCase()} ${shown}`
}

useMark((pen, camera) => {
  const { map, mode, palette } = distance
  if (!map || mode === 'none') return
  if (mode === 'labels') return drawKey(pen, camera, 'Nearest seed', work.work.seedGroups)
  const title = titleOf(mode === 'front' ? 'front' : 'distance')
  const high = shortNumber(mode === 'front' ? distance.front : map.maxDistance)
  drawColourBar(pen, camera, { title, palette, low: '0', high })
})
</script>

<template><slot /></template>
