<script setup lang="ts">
import { cross, dot, scale, type Vec3 } from '../../../shared/volume/vec3'
import { lineOfSight } from '../geometry/camera'
import { directionLetters } from '../../../shared/volume/directions'
import { useMark } from '../marks/marks'
import { FONT_FAMILY } from '../marks/pen'

/** A cube that turns with the patient, each face lettered with the side that it looks towards. */
const HALF_PIXELS = 13
// prettier-ignore
const FACES: readonly (readonly [outwards: Vec3, down: Vec3])[] = [
  [[1, 0, 0], [0, 0, -1]], [[-1, 0, 0], [0, 0, -1]],
  [[0, 1, 0], [0, 0, -1]], [[0, -1, 0], [0, 0, -1]],
  [[0, 0, 1], [0, -1, 0]], [[0, 0, -1], [0, 1, 0]]
]

useMark((pen, camera) => {
  const { canvas } = pen
  const [x, y] = [30, camera.height - 54]
  pen.reserve(x - 1.5 * HALF_PIXELS, y - 1.5 * HALF_PIXELS, 3 * HALF_PIXELS, 3 * HALF_PIXELS)
  const onScreen = (direction: Vec3): [number, number] => [dot(direction, camera.right), dot(direction, camera.down)]
  for (const [outwards, down] of FACES) {
    const facing = -dot(outwards, lineOfSight(camera))
    if (facing < 0.02) continue
    canvas.save()
    canvas.translate(x, y)
    canvas.transform(...onScreen(cross(outwards, down)), ...onScreen(down), ...onScreen(scale(outwards, HALF_PIXELS)))
    Object.assign(canvas, { fillStyle: `hsl(215 16% ${14 + 16 * facing}%)`, strokeStyle: '#8793a3', lineWidth: 1 })
    canvas.fillRect(-HALF_PIXELS, -HALF_PIXELS, 2 * HALF_PIXELS, 2 * HALF_PIXELS)
    canvas.strokeRect(-HALF_PIXELS, -HALF_PIXELS, 2 * HALF_PIXELS, 2 * HALF_PIXELS)
    Object.assign(canvas, { fillStyle: '#f2f5f8', font: `600 15px ${FONT_FAMILY}`, textAlign: 'center' })
    canvas.fillText(directionLetters(outwards), 0, 1)
    canvas.restore()
  }
})
</script>

<template><slot /></template>
