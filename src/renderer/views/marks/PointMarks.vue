<script setup lang="ts">
import { useToolStore } from '../../stores/tool'
import { isCaliper, type Marker } from '../../work/markers'
import { useView } from '../context'
import { depthMm, toPixel, type Pixel } from '../geometry/camera'
import { useMark } from './marks'
import { circle, polyline, reticle, type Pen } from './pen'

/** The user's points: solid in their own slice, where they can be dragged, and a faint outline in the others. */
const tool = useToolStore()
const { reachMm } = useView()
/** With more seeds than this, those of other slices would hide the picture. */
const MOST_SHADOWS = 60

function shapeOf(kind: Marker['kind'], [x, y]: Pixel): Path2D {
  if (isCaliper(kind) || kind === 'no-go') return reticle([x, y], 0, 4)
  // prettier-ignore
  if (kind === 'via') return polyline([[x, y - 5], [x + 5, y], [x, y + 5], [x - 5, y], [x, y - 5]])
  return circle([x, y], kind === 'seed' ? 3.5 : 4.5)
}

function drawSection(pen: Pen, at: Pixel, radiusPixels: number, colour: string): void {
  pen.fill(circle(at, radiusPixels), colour, 0.25)
  pen.stroke(circle(at, radiusPixels), { colour, width: 1.5, dashes: [5, 3] })
}

useMark((pen, camera) => {
  const crowded = tool.markers.length > MOST_SHADOWS
  for (const { id, kind, position, colour, label, radiusMm = 0 } of tool.markers) {
    const beyondMm = Math.max(Math.abs(depthMm(camera, position)) - reachMm.value, 0)
    const at = toPixel(camera, position)
    if (kind !== 'seed') pen.keepClear([at])
    if (beyondMm < radiusMm) drawSection(pen, at, Math.sqrt(radiusMm ** 2 - beyondMm ** 2) / camera.mmPerPixel, colour)
    if (beyondMm > 0) {
      const shadowed = kind === 'seed' ? !crowded : !isCaliper(kind) && kind !== 'no-go'
      if (shadowed) pen.stroke(shapeOf(kind, at), { colour, width: 1, opacity: 0.6 })
      continue
    }
    const shape = shapeOf(kind, at)
    pen.stroke(shape, { colour, width: 1.5 })
    pen.fill(shape, colour)
    if (!crowded) pen.reserve(at[0] - 6, at[1] - 6, 12, 12)
    if (id === tool.selectedId) pen.stroke(circle(at, 9), { colour: '#ffffff', width: 1.25 })
    if (label && !(crowded && kind === 'seed')) pen.label(label.slice(0, 40), at, colour)
  }
})
</script>

<template><slot /></template>
