<script setup lang="ts">
import { promiseTimeout } from '@vueuse/core'
import { nextTick, onScopeDispose, ref, useTemplateRef, watch, watchEffect } from 'vue'
import { toPatient, voxelCount } from '../../../shared/volume/grid'
import { scale } from '../../../shared/volume/vec3'
import { useViewStore } from '../../stores/view'
import { finished, isSoftware } from '../../vtk/graphics-card'
import { useStage, type Stage } from '../../vtk/stage'
import { useVolumeRendering } from '../../vtk/volume'
import { useSheet, useView } from '../context'
import { diagonalMm, resampled, type Camera } from '../geometry/camera'
import { withPart } from '../geometry/voxels'
import { shownValues, transferStops } from './presets'
import { ProgressivePicture } from './progressive'
import { coarsen, shrinkSlice, type Coarsening } from './shrink'

/** The volume rendering. Only the camera, the preset and the crop make it render again: no point or route does. */
const emit = defineEmits<{ shrunk: [Coarsening]; busy: [boolean] }>()

/** `step` is the distance between a ray's samples, in voxels. */
const BUDGETS = {
  card: { voxels: 128e6, pixels: 4e6, firstPiece: 400_000, step: 0.5 },
  software: { voxels: 16e6, pixels: 300_000, firstPiece: 12_000, step: 1 }
}

const view = useViewStore()
const { volume, camera, awake, pixelRatio } = useView()
const holder = useTemplateRef('holder')
const stage = useStage({ onLost: view.loseGraphics })
if (stage) show(stage)
else view.graphics = 'missing'

function show(stage: Stage): void {
  const { gl } = stage
  const budget = isSoftware(gl) ? BUDGETS.software : BUDGETS.card
  const mostVoxels = Math.max(budget.voxels / 2 ** view.graphicsLosses, 1e6)
  const coarse = coarsen(volume.grid, mostVoxels, gl.getParameter(gl.MAX_3D_TEXTURE_SIZE) ?? 256)
  const voxelMm = Math.cbrt(coarse.grid.spacingMm.reduce((product, spacing) => product * spacing))
  const vessels = view.greys?.vessels ?? [0, 1]
  const [low, high] = shownValues(vessels)
  const rendering = useVolumeRendering(stage)
  const picture = new ProgressivePicture(render, budget.firstPiece, (busy) => emit('busy', busy))
  const loaded = ref(false)
  let ended = false

  async function render(sight: Camera): Promise<CanvasImageSource> {
    stage.draw(sight, 2 * diagonalMm(volume.grid))
    await finished(gl)
    return stage.canvas
  }

  /** Makes the graphics card's copy, a byte a voxel, in pieces that leave the page free to scroll. */
  async function load(): Promise<void> {
    const voxels = new Uint8Array(voxelCount(coarse.grid.size))
    for (let k = 0, due = 0; k < coarse.grid.size[2]; k++) {
      if (performance.now() > due) due = await promiseTimeout(k === 0 ? 100 : 0).then(() => performance.now() + 12)
      if (ended) return
      shrinkSlice(volume, coarse, [low, high], voxels, k)
    }
    const stepMm = budget.step * voxelMm
    rendering.setVolume({ grid: coarse.grid, voxels }, stepMm, Math.ceil(diagonalMm(coarse.grid) / stepMm) + 2)
    loaded.value = true
    await nextTick()
  }

  watchEffect(() => {
    const stops = transferStops(view.volumePreset, vessels, view.volumeShift)
    const inBytes = stops.map((stop) => ({ ...stop, value: (255 * (stop.value - low)) / (high - low) }))
    rendering.setTransfer(inBytes, view.volumePreset === 'mip')
    rendering.setWalls(
      view.crop.flatMap((shares, axis) =>
        shares.map((share, side) => ({
          origin: toPatient(volume.grid, withPart([0, 0, 0], axis, share * volume.grid.size[axis] - 0.5)),
          normal: scale(volume.grid.axes[axis], side === 0 ? 1 : -1)
        }))
      )
    )
  })

  let shown = ''
  watchEffect(() => {
    if (!loaded.value || !awake.value) return
    const { width, height, mmPerPixel } = camera.value
    // More than three pixels to a voxel show nothing new.
    const ratio = Math.min(pixelRatio.value, Math.sqrt(budget.pixels / (width * height)), (3 * mmPerPixel) / voxelMm)
    const sight = resampled(
      camera.value,
      Math.max(ratio, 0.5 * Math.min(1, Math.sqrt(budget.pixels / (width * height))))
    )
    const wanted = JSON.stringify([sight, view.volumePreset, view.volumeShift, view.crop])
    if (wanted !== shown) picture.show(sight)
    shown = wanted
  })
  watch(
    () => [view.crosshair, view.window, view.slabMm, view.pointer],
    () => picture.giveWay()
  )

  const loading = load()
  emit('shrunk', coarse)
  useSheet(holder, { canvas: picture.canvas, finish: () => loading.then(() => picture.finish()) })
  onScopeDispose(() => {
    ended = true
    picture.stop()
  })
}
</script>

<template>
  <div ref="holder" class="view-sheet" />
</template>
