<script setup lang="ts">
import { doubtsOf } from '../../../shared/pictures/doubts'
import type { Curve } from '../../../shared/volume/curve'
import { useLumenStore } from '../../stores/lumen'
import { useRoutesStore } from '../../stores/routes'
import { useToolStore } from '../../stores/tool'
import { useTreeStore } from '../../stores/tree'
import { TREE_COLOUR } from '../../work/colours'
import { useView } from '../context'
import { toPixel } from '../geometry/camera'
import { piecesInPlane, stretchOf } from '../geometry/lines'
import { useMark } from './marks'
import type { Stroke } from './pen'
import { IN_DOUBT } from './styles'

/** The tree's branches and the active route's other ways, and what a click on the one under the mouse will do. */
const routes = useRoutesStore()
const tree = useTreeStore()
const tool = useToolStore()
const lumen = useLumenStore()
const { id, reachMm, pointedWay } = useView()

useMark((pen, camera) => {
  if (tool.workspace !== 'route') return
  const project = (line: Curve) => line.map((point) => toPixel(camera, point))
  function drawInPlane(curve: Curve, stroke: Stroke): void {
    for (const piece of piecesInPlane(curve, camera, reachMm.value)) pen.line(project(piece), stroke)
  }

  for (const branch of tree.shown) {
    // A line would hide the thinner vessels of the lumen alone.
    if (id !== 'volume' || !lumen.alone) drawInPlane(branch.points, { colour: TREE_COLOUR, width: 1.5 })
    for (const { fromMm, toMm } of doubtsOf(branch))
      drawInPlane(stretchOf(branch.points, fromMm, toMm), { ...IN_DOUBT, width: 3 })
  }
  if (routes.active) {
    const { end, route } = routes.active
    for (const { points } of route.alternatives)
      pen.line(project(points), { colour: end.colour, width: 2, dashes: [2, 4], opacity: 0.7 })
  }
  if (!pointedWay.value) return
  const { way, at } = pointedWay.value
  pen.line(project(way.points), { colour: '#ffffff', width: 2.5 })
  pen.label(way.hint, at, '#ffffff')
})
</script>

<template><slot /></template>
