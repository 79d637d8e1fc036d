<script setup lang="ts">
import { useToolStore } from '../../stores/tool'
import type { Pixel } from '../geometry/camera'
import { useMark } from '../marks/marks'
import { circle } from '../marks/pen'

/** The size of the brush, or of the no-go sphere that a click would place, under the mouse. */
const { at } = defineProps<{ at: () => Pixel | null }>()
const tool = useToolStore()

useMark((pen, { mmPerPixel }) => {
  const pixel = (tool.paints || tool.tool === 'no-go') && at()
  if (!pixel) return
  const radiusMm = tool.paints ? tool.brushRadiusMm : tool.noGoRadiusMm
  const colour = (tool.tool === 'brush' && tool.activeGroup?.colour) || '#ffffff'
  pen.stroke(circle(pixel, radiusMm / mmPerPixel), { colour, width: 1, dashes: tool.tool === 'brush' ? [] : [4, 3] })
})
</script>

<template><slot /></template>
