<script setup lang="ts">
import { distance } from '../../../shared/volume/vec3'
import { useToolStore } from '../../stores/tool'
import { RULER_COLOUR } from '../../work/colours'
import { useView } from '../context'
import { depthMm, toPixel } from '../geometry/camera'
import { useMark } from './marks'
import { polyline } from './pen'

/** A ruler shows in the slices that hold an end of it. Its length is the true one, in 3D. */
const tool = useToolStore()
const { reachMm } = useView()

useMark((pen, camera) => {
  for (const { from, to } of tool.rulers) {
    const endsHere = [from, to].filter((end) => Math.abs(depthMm(camera, end)) <= reachMm.value)
    if (endsHere.length === 0) continue
    const line = polyline([toPixel(camera, from), toPixel(camera, to)])
    const whole = endsHere.length === 2
    pen.stroke(line, { colour: RULER_COLOUR, width: 1, dashes: [4, 3], opacity: whole ? 1 : 0.6 })
    const text = `${distance(from, to).toFixed(1)} mm${whole ? '' : ' (leaves this slice)'}`
    const rightmost = endsHere.map((end) => toPixel(camera, end)).reduce((a, b) => (b[0] > a[0] ? b : a))
    pen.label(text, rightmost, RULER_COLOUR)
  }
})
</script>

<template><slot /></template>
