import type { MaybeComputedElementRef } from '@vueuse/core'
import { computed, watch } from 'vue'
import { contains, nearestVoxel, toIndex, toPatient, type PointLps } from '../../../shared/volume/grid'
import { addScaled } from '../../../shared/volume/vec3'
import type { Volume } from '../../../shared/volume/volume'
import { useViewStore } from '../../stores/view'
import { isCaliper } from '../../work/markers'
import { provideView } from '../context'
import { useFraming } from '../framing'
import { depthMm, fromPixel, lineOfSight, toPixel, type Camera, type Pixel } from '../geometry/camera'
import { brightestSlice, slabSlices } from '../geometry/cut'
import { slicePlane, type SliceId } from '../geometry/planes'
import { clamp, voxelAt, withPart } from '../geometry/voxels'
import type { Controls } from '../input/controls'
import { draggedWindow } from '../windows'
import { sliceOf } from './slice'

/** The state of a slice view, and what the mouse and the keys do to it. Its slice is the one through the crosshair. */
export function useSliceControls(id: SliceId, volume: Volume, element: MaybeComputedElementRef) {
  const view = useViewStore()
  const { grid } = volume
  const plane = slicePlane(grid, id)
  const { axis } = plane.depth
  // Scrolling up goes towards the head, the back and the patient's left, whichever way the file's slices run.
  const upwards = id === 'sagittal' ? -plane.depth.sign : plane.depth.sign
  const framing = useFraming(element, grid, () => plane)

  const index = computed(() => voxelAt(grid, view.crosshair)[axis])
  const slice = computed(() => sliceOf(grid, plane, index.value))
  const slab = computed(() => slabSlices(grid, plane, index.value, view.slabMm))
  const camera = computed<Camera>(() => {
    const framed = framing.camera.value
    const centre = addScaled(framed.centre, lineOfSight(plane), depthMm(framed, slice.value.pictureGrid.originLps))
    return { ...framed, centre }
  })
  const reachMm = computed(
    () => (Math.max(index.value - slab.value[0], slab.value[1] - index.value) + 0.501) * grid.spacingMm[axis]
  )

  /** A caliper stays in the middle slice: at the depths of the brightest voxels it would measure an unseen slant. */
  const pointAt: Controls['pointAt'] = (pixel, kind) => {
    const place = withPart(toIndex(grid, fromPixel(camera.value, pixel)), axis, index.value)
    if (isCaliper(kind) || !contains(grid.size, place)) return toPatient(grid, place)
    return toPatient(grid, withPart(place, axis, brightestSlice(volume, plane, nearestVoxel(place), slab.value)))
  }

  function showSlice(wanted: number): void {
    const place = withPart(toIndex(grid, view.crosshair), axis, clamp(wanted, 0, grid.size[axis] - 1))
    view.moveCrosshair(toPatient(grid, place))
  }

  function nudge([right, down]: Pixel): void {
    let voxel = voxelAt(grid, view.crosshair)
    for (const [{ axis, sign }, steps] of [[plane.column, right] as const, [plane.row, down] as const]) {
      voxel = withPart(voxel, axis, clamp(voxel[axis] + sign * steps, 0, grid.size[axis] - 1))
    }
    view.moveCrosshair(toPatient(grid, voxel))
  }

  /** A crosshair that has moved out of a magnified view brings the view along. */
  function follow(now: PointLps, before: PointLps): void {
    const { width, height } = camera.value
    const [[x, y], [oldX, oldY]] = [now, before].map((point) => toPixel(camera.value, point))
    const moved = Math.hypot(x - oldX, y - oldY) > 0.01
    if (moved && (x < 0 || x > width || y < 0 || y > height)) framing.pan([width / 2 - x, height / 2 - y])
  }
  watch(() => view.crosshair, follow)

  const controls: Controls = {
    context: provideView({ id, volume, camera, reachMm }),
    framing,
    pointAt,
    nudge,
    drag([x, y]) {
      const { width, height } = camera.value
      view.moveCrosshair(fromPixel(camera.value, [clamp(x, 1, width - 1), clamp(y, 1, height - 1)]))
    },
    adjustWindow: (right, down) => view.setWindow(draggedWindow(view.window, right, down)),
    scroll: (slices) => showSlice(index.value + slices * upwards)
  }
  return { controls, slice, slab, upwards, showSlice }
}
