<script setup lang="ts">
import { roundAmount, shortNumber } from '../numbers'
import { useMark } from './marks'
import { MARGIN_PIXELS, polyline, TEXT_COLOUR } from './pen'

useMark((pen, { width, height, mmPerPixel }) => {
  const lengthMm = roundAmount(Math.min(width / 4, 160) * mmPerPixel)
  const left = MARGIN_PIXELS + 0.5
  const right = left + lengthMm / mmPerPixel
  const y = Math.floor(height) - MARGIN_PIXELS - 0.5
  // prettier-ignore
  pen.stroke(polyline([[left, y - 4], [left, y], [right, y], [right, y - 4]]), { colour: TEXT_COLOUR, width: 1 })
  pen.text(`${shortNumber(lengthMm)} mm`, [left + 4, y - 10])
})
</script>

<template><slot /></template>
