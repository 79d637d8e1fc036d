<script setup lang="ts">
import { pointsOf } from '../../../shared/planning/calipers'
import { useCalipersStore } from '../../stores/calipers'
import { caliperText } from '../../work/calipers'
import { RULER_COLOUR } from '../../work/colours'
import { useView } from '../context'
import { depthMm, toPixel } from '../geometry/camera'
import { useMark } from './marks'
import { polyline } from './pen'

/** A ruler or an angle shows in the slices that hold a point of it. Its value is the true one, in 3D. */
const calipers = useCalipersStore()
const { reachMm } = useView()

useMark((pen, camera) => {
  for (const caliper of calipers.shown) {
    const points = pointsOf(caliper)
    const here = points.filter((point) => Math.abs(depthMm(camera, point)) <= reachMm.value)
    if (here.length === 0) continue
    const line = polyline(points.map((point) => toPixel(camera, point)))
    const whole = here.length === points.length
    pen.stroke(line, { colour: RULER_COLOUR, width: 1, dashes: [4, 3], opacity: whole ? 1 : 0.6 })
    const rightmost = here.map((point) => toPixel(camera, point)).reduce((a, b) => (b[0] > a[0] ? b : a))
    const at = whole && 'vertex' in caliper ? toPixel(camera, caliper.vertex) : rightmost
    pen.label(`${caliperText(caliper)}${whole ? '' : ' (leaves this slice)'}`, at, RULER_COLOUR)
  }
})
</script>

<template><slot /></template>
