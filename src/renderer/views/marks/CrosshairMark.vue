<script setup lang="ts">
import { useViewStore } from '../../stores/view'
import { useView } from '../context'
import { toPixel } from '../geometry/camera'
import { useMark } from './marks'
import { reticle } from './pen'

const COLOUR = '#8fd3c8'
/** The lines stop short of the middle, so as not to hide what is being looked at. */
const GAP_PIXELS = 12

const view = useViewStore()
const { id } = useView()

useMark((pen, camera) => {
  if (!view.showCrosshair) return
  const at = toPixel(camera, view.crosshair)
  const crisp = [Math.floor(at[0]) + 0.5, Math.floor(at[1]) + 0.5] as const
  if (id === 'volume') return pen.stroke(reticle(crisp, 5, 11), { colour: COLOUR, width: 1 })
  const far = Math.abs(at[0]) + Math.abs(at[1]) + camera.width + camera.height
  pen.stroke(reticle(crisp, GAP_PIXELS, far), { colour: COLOUR, width: 1, opacity: 0.5 })
})
</script>

<template><slot /></template>
