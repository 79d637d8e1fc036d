<script setup lang="ts">
import { doubtsOf } from '../../../shared/pictures/doubts'
import type { Curve } from '../../../shared/volume/curve'
import { useRoutesStore } from '../../stores/routes'
import { useView } from '../context'
import { toPixel } from '../geometry/camera'
import { piecesInPlane, stretchOf } from '../geometry/lines'
import { useMark } from './marks'
import type { Stroke } from './pen'
import { IN_DOUBT } from './styles'

/** The routes and the live line: bold where they lie in the slice, and a faint shadow where they do not. */
const routes = useRoutesStore()
const { id, reachMm } = useView()

useMark((pen, camera) => {
  function draw(curve: Curve, stroke: Stroke, shadow: Partial<Stroke> = {}): void {
    const project = (line: Curve) => line.map((point) => toPixel(camera, point))
    if (id !== 'volume') pen.line(project(curve), { ...stroke, width: 1.25, opacity: 0.6, ...shadow })
    for (const piece of piecesInPlane(curve, camera, reachMm.value)) pen.line(project(piece), stroke)
  }

  const activeLast = routes.traced.toSorted((a, b) => Number(a === routes.active) - Number(b === routes.active))
  // In 3D, a route is a tube.
  if (id !== 'volume') for (const { end, route } of activeLast) draw(route.points, { colour: end.colour, width: 3 })
  for (const { route } of activeLast) {
    pen.keepClear(route.points.map((point) => toPixel(camera, point)))
    for (const { fromMm, toMm } of doubtsOf(route)) {
      draw(stretchOf(route.points, fromMm, toMm), IN_DOUBT, { width: 3, opacity: 0.75 })
    }
  }
  if (routes.preview) draw(routes.preview, { colour: '#7dffb0', width: 2 }, { opacity: 0.85 })
})
</script>

<template><slot /></template>
