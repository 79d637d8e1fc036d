<script setup lang="ts">
import { scale } from '../../../shared/volume/vec3'
import { directionLetters } from '../../../shared/volume/directions'
import { useMark } from '../marks/marks'

/** At each edge, the side of the patient that lies that way. */
useMark((pen, { right, down, width, height }) => {
  const style = { colour: '#f2f5f8', bold: true }
  pen.text(directionLetters(scale(right, -1)), [4, height / 2], style)
  pen.text(directionLetters(right), [width - 15, height / 2], { ...style, align: 'right' })
  pen.text(directionLetters(scale(down, -1)), [width / 2, 9], { ...style, align: 'center' })
  pen.text(directionLetters(down), [width / 2, height - 8], { ...style, align: 'center' })
})
</script>

<template><slot /></template>
