<script setup lang="ts">
import { computed } from 'vue'
import { measureStretch } from '../../../shared/vessel/measures'
import { useRoutesStore } from '../../stores/routes'
import { useView } from '../context'
import { depthMm, toPixel, type Pixel } from '../geometry/camera'
import { useMark } from './marks'
import { polyline } from './pen'

/** Two arrowheads that point at the narrowest place of each route, or of the stretch of it that is measured. */
const routes = useRoutesStore()
const { reachMm } = useView()

const places = computed(() =>
  routes.traced.flatMap(({ end, route }) => {
    const { minDiameterPoint: point, minDiameterMm: mm } = end.stretchMm
      ? measureStretch(route, ...end.stretchMm)
      : route
    return point && mm !== null ? [{ point, mm, colour: end.colour }] : []
  })
)

useMark((pen, camera) => {
  for (const { point, mm, colour } of places.value) {
    const [x, y] = toPixel(camera, point)
    const inPlane = Math.abs(depthMm(camera, point)) <= reachMm.value
    const gap = 3 + mm / 2 / camera.mmPerPixel
    // prettier-ignore
    const head = (side: number): Pixel[] =>
      [[x + side * gap, y], [x + side * (gap + 7), y - 4], [x + side * (gap + 7), y + 4], [x + side * gap, y]]
    const heads = polyline(head(-1), head(1))
    pen.stroke(heads, { colour, width: 1, opacity: inPlane ? 1 : 0.55 })
    if (!inPlane) continue
    pen.fill(heads, colour)
    pen.label(`narrowest ${mm.toFixed(1)} mm`, [x, y], colour, gap + 11)
  }
})
</script>

<template><slot /></template>
