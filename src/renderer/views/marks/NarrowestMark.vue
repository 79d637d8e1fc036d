<script setup lang="ts">
import { computed } from 'vue'
import { measureStretch } from '../../../shared/vessel/measure/measures'
import { useRoutesStore } from '../../stores/routes'
import { useView } from '../context'
import { depthMm, toPixel, type Pixel } from '../geometry/camera'
import { useMark } from './marks'
import { polyline } from './pen'

/** Two arrowheads that point at the narrowest place of the chosen route, or of the stretch of it that is measured. */
const routes = useRoutesStore()
const { reachMm } = useView()

const narrowest = computed(() => {
  if (!routes.active) return null
  const { end, route } = routes.active
  const { minDiameterPoint: point, minDiameterMm: mm } = end.stretchMm ? measureStretch(route, ...end.stretchMm) : route
  return point && mm !== null ? { point, mm, colour: end.colour } : null
})

useMark((pen, camera) => {
  if (!narrowest.value) return
  const { point, mm, colour } = narrowest.value
  if (Math.abs(depthMm(camera, point)) > reachMm.value) return
  const [x, y] = toPixel(camera, point)
  const gap = 3 + mm / 2 / camera.mmPerPixel
  // prettier-ignore
  const head = (side: number): Pixel[] =>
    [[x + side * gap, y], [x + side * (gap + 7), y - 4], [x + side * (gap + 7), y + 4], [x + side * gap, y]]
  const heads = polyline(head(-1), head(1))
  pen.stroke(heads, { colour, width: 1 })
  pen.fill(heads, colour)
  pen.label(`least ${mm.toFixed(1)} mm`, [x, y], colour, gap + 11)
})
</script>

<template><slot /></template>
