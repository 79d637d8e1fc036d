import { useElementSize, type MaybeComputedElementRef } from '@vueuse/core'
import { computed, ref, shallowRef, watch, type Ref } from 'vue'
import type { Grid, PointLps } from '../../shared/volume/grid'
import { add, addScaled, subtract } from '../../shared/volume/vec3'
import { useViewStore } from '../stores/view'
import { fittingMmPerPixel, fromPixel, gridCentre, type Camera, type Orientation, type Pixel } from './geometry/camera'
import { clamp } from './geometry/voxels'

/** A view's zoom and pan. */
export interface Framing {
  readonly camera: Readonly<Ref<Camera>>
  /** Moves the picture by so many pixels. */
  pan(by: Pixel): void
  /** Magnifies the picture, leaving one pixel where it is. */
  zoom(factor: number, about: Pixel): void
  fit(): void
  centreOn(point: PointLps): void
}

const LEAST_ZOOM = 0.25
const MOST_PIXELS_A_VOXEL = 80

/** At first the whole volume fits the element, as seen in `fitted`. Turning the 3D view does not change the scale. */
export function useFraming(
  element: MaybeComputedElementRef,
  grid: Grid,
  orientation: () => Orientation,
  fitted: () => Orientation = orientation
): Framing {
  const view = useViewStore()
  const size = useElementSize(element)
  const magnification = ref(1)
  const centre = shallowRef<PointLps>(gridCentre(grid))

  const camera = computed<Camera>(() => {
    const [width, height] = [size.width.value, size.height.value].map((side) => Math.max(side, 1))
    const { right, down } = orientation()
    const mmPerPixel = fittingMmPerPixel(grid, fitted(), width, height) / magnification.value
    return { centre: centre.value, right, down, mmPerPixel, width, height }
  })

  function pan([x, y]: Pixel): void {
    const { right, down, mmPerPixel } = camera.value
    centre.value = addScaled(addScaled(centre.value, right, -x * mmPerPixel), down, -y * mmPerPixel)
  }

  function zoom(factor: number, about: Pixel): void {
    const before = fromPixel(camera.value, about)
    const most = (magnification.value * camera.value.mmPerPixel * MOST_PIXELS_A_VOXEL) / Math.min(...grid.spacingMm)
    magnification.value = clamp(magnification.value * factor, LEAST_ZOOM, Math.max(most, 2))
    centre.value = add(centre.value, subtract(before, fromPixel(camera.value, about)))
  }

  function fit(): void {
    magnification.value = 1
    centre.value = gridCentre(grid)
  }

  watch(() => view.resets, fit)
  return { camera, pan, zoom, fit, centreOn: (point) => (centre.value = point) }
}
