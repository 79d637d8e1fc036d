<script setup lang="ts">
import type { PointLps } from '../../../shared/volume/grid'
import { usePlanStore } from '../../stores/plan'
import { useRoutesStore } from '../../stores/routes'
import { useToolStore } from '../../stores/tool'
import { useWorkStore } from '../../stores/work'
import { LANDMARK_COLOUR } from '../../work/colours'
import { useView } from '../context'
import { depthMm, toPixel, type Pixel } from '../geometry/camera'
import { useMark } from './marks'
import { polyline } from './pen'

/** The landmarks, and arrowheads at the narrowest and the widest place of what is being measured. */
const routes = useRoutesStore()
const plan = usePlanStore()
const tool = useToolStore()
const work = useWorkStore()
const { reachMm } = useView()

useMark((pen, camera) => {
  const isHere = (point: PointLps): boolean => Math.abs(depthMm(camera, point)) <= reachMm.value

  function pointOut(word: string, point: PointLps | null, mm: number | null, colour: string, filled: boolean): void {
    if (!point || mm === null || !isHere(point)) return
    const [x, y] = toPixel(camera, point)
    const gap = 3 + mm / 2 / camera.mmPerPixel
    // prettier-ignore
    const head = (side: number): Pixel[] =>
      [[x + side * gap, y], [x + side * (gap + 7), y - 4], [x + side * (gap + 7), y + 4], [x + side * gap, y]]
    const heads = polyline(head(-1), head(1))
    pen.stroke(heads, { colour, width: 1 })
    if (filled) pen.fill(heads, colour)
    pen.label(`${word} ${mm.toFixed(1)} mm`, [x, y], colour, gap + 11)
  }

  if (plan.measures && routes.active && tool.workspace === 'route') {
    const { minDiameterPoint, minDiameterMm, maxDiameterPoint, maxDiameterMm } = plan.measures
    pointOut('least', minDiameterPoint, minDiameterMm, routes.active.end.colour, true)
    pointOut('greatest', maxDiameterPoint, maxDiameterMm, routes.active.end.colour, false)
  }
  for (const { name, point } of work.work.landmarks.filter(({ point }) => isHere(point))) {
    const [x, y] = toPixel(camera, point)
    // prettier-ignore
    pen.stroke(polyline([[x - 7, y], [x + 7, y]]), { colour: LANDMARK_COLOUR, width: 2 })
    pen.label(name.slice(0, 40), [x, y], LANDMARK_COLOUR)
  }
})
</script>

<template><slot /></template>
