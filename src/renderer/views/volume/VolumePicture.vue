<script setup lang="ts">
import { promiseTimeout } from '@vueuse/core'
import { computed, nextTick, onScopeDispose, ref, useTemplateRef, watch, watchEffect } from 'vue'
import { messageOf } from '../../../shared/errors'
import { voxelCount } from '../../../shared/volume/grid'
import { useActivityStore } from '../../stores/activity'
import { useViewStore } from '../../stores/view'
import { hasGraphicsCard } from '../../vtk/graphics-card'
import { useStage } from '../../vtk/stage'
import { useVolumeRendering } from '../../vtk/volume'
import { useSheet, useView } from '../context'
import { resampled } from '../geometry/camera'
import { voxelSideMm } from '../geometry/voxels'
import { shownValues, transferStops } from './presets'
import { ProgressivePicture } from './progressive'
import { useRaycaster } from './raycast/raycaster'
import type { Look } from './renderer'
import { coarsen, shrinkSlice, type Coarsening } from './shrink'

/** The volume rendering. Only the camera, the preset and the crop make it render again: no point or route does. */
const emit = defineEmits<{ shrunk: [Coarsening]; busy: [boolean] }>()

/** A card that has failed this often on a scan is not given the volume again. */
const MOST_LOSSES = 3

const view = useViewStore()
const { volume, camera, awake, pixelRatio } = useView()
const stage = hasGraphicsCard() && view.graphicsLosses < MOST_LOSSES && useStage({ onLost: view.loseGraphics })
const renderer = stage ? useVolumeRendering(stage) : useRaycaster()
const { budget } = renderer
const coarse = coarsen(volume.grid, budget.voxels / (stage ? 2 ** view.graphicsLosses : 1), budget.side)
const vessels = view.greys?.vessels ?? [0, 1]
const [low, high] = shownValues(vessels)
const loaded = ref(false)
let ended = false

const picture = new ProgressivePicture(
  renderer.render,
  budget.firstPiece,
  (busy) => emit('busy', busy),
  (error) => useActivityStore().tell('warning', messageOf(error))
)

/** Makes the renderer's copy, a byte a voxel, in pieces that leave the page free to scroll. */
async function load(): Promise<void> {
  const voxels = new Uint8Array(voxelCount(coarse.grid.size))
  for (let k = 0, due = 0; k < coarse.grid.size[2]; k++) {
    if (performance.now() > due) due = await promiseTimeout(k === 0 ? 100 : 0).then(() => performance.now() + 12)
    if (ended) return
    shrinkSlice(volume, coarse, [low, high], voxels, k)
  }
  renderer.setVolume({ grid: coarse.grid, voxels })
  loaded.value = true
  await nextTick()
}

const look = computed<Look>(() => ({
  stops: transferStops(view.volumePreset, vessels, view.volumeShift).map((stop) => ({
    ...stop,
    value: (255 * (stop.value - low)) / (high - low)
  })),
  mip: view.volumePreset === 'mip',
  box: view.crop.map(([from, to], axis) => {
    const count = volume.grid.size[axis] / coarse.block[axis]
    return [from * count - 0.5, to * count - 0.5]
  })
}))

const sight = computed(() => {
  const { width, height, mmPerPixel } = camera.value
  const affordable = Math.min(pixelRatio.value, Math.sqrt(budget.pixels / (width * height)))
  // More than four pixels to a voxel show nothing new.
  const useful = Math.max((4 * mmPerPixel) / voxelSideMm(coarse.grid), 0.5)
  return resampled(camera.value, Math.min(affordable, useful))
})

let shown = ''
watchEffect(() => {
  if (!loaded.value || !awake.value) return
  const wanted = JSON.stringify([sight.value, look.value])
  if (wanted === shown) return
  shown = wanted
  renderer.setLook(look.value)
  picture.show(sight.value)
})
if (stage) watch([() => view.crosshair, () => view.window], () => picture.giveWay())

const loading = load()
emit('busy', true)
emit('shrunk', coarse)
useSheet(useTemplateRef('holder'), { canvas: picture.canvas, finish: () => loading.then(() => picture.finish()) })
onScopeDispose(() => {
  ended = true
  picture.stop()
})
</script>

<template>
  <div ref="holder" class="view-sheet" />
</template>
