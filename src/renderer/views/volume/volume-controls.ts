import type { MaybeComputedElementRef } from '@vueuse/core'
import { ref, shallowRef, watch } from 'vue'
import type { PointLps } from '../../../shared/volume/grid'
import type { Volume } from '../../../shared/volume/volume'
import { useLumenStore } from '../../stores/lumen'
import { useViewStore } from '../../stores/view'
import { provideView } from '../context'
import { useFraming } from '../framing'
import { fromPixel, lineOfSight, turned, type Orientation } from '../geometry/camera'
import { firstOrientation } from '../geometry/planes'
import { clamp } from '../geometry/voxels'
import type { Controls } from '../input/controls'
import { pickLumen } from './lumen'
import { pickVessel } from './pick'
import { MOST_SHIFT, transferStops } from './presets'

const RADIANS_A_PIXEL = 0.009
const RADIANS_A_KEY = Math.PI / 18

/** The state of the 3D view, and what the mouse and the keys do to it. */
export function useVolumeControls(volume: Volume, element: MaybeComputedElementRef) {
  const view = useViewStore()
  const lumen = useLumenStore()
  const first = firstOrientation(volume.grid)
  const orientation = shallowRef(first)
  const fitted = shallowRef(first)
  const framing = useFraming(
    element,
    volume.grid,
    () => orientation.value,
    () => fitted.value
  )
  const { camera } = framing

  function lookFrom(side: Orientation): void {
    orientation.value = fitted.value = side
    framing.fit()
  }
  /** Turns to a point, and keeps the scale. */
  function lookAt(from: Orientation, point: PointLps): void {
    orientation.value = from
    framing.centreOn(point)
  }
  watch(
    () => view.resets,
    () => lookFrom(first)
  )

  function turn(rightRad: number, downRad: number): void {
    orientation.value = turned(orientation.value, rightRad, downRad)
  }

  const controls: Controls = {
    context: provideView({ id: 'volume', volume, camera, reachMm: ref(Infinity) }),
    framing: { ...framing, fit: () => lookFrom(orientation.value) },
    pointAt(pixel) {
      const ray = [fromPixel(camera.value, pixel), lineOfSight(camera.value)] as const
      if (lumen.alone) return pickLumen(lumen.lines, ...ray)
      // Soft tissue is never picked, even while it is shown.
      const stops = transferStops('vessels', view.greys?.vessels ?? [0, 1], view.volumeShift)
      const showing = { volume, stops, crop: view.crop, mip: view.volumePreset === 'mip', water: view.greys?.water }
      return pickVessel(showing, ...ray)
    },
    drag: (_, [x, y]) => turn(x * RADIANS_A_PIXEL, y * RADIANS_A_PIXEL),
    nudge: ([x, y]) => turn(Math.sign(x) * RADIANS_A_KEY, Math.sign(y) * RADIANS_A_KEY),
    adjustWindow: (_, down) => (view.volumeShift = clamp(view.volumeShift + down, -MOST_SHIFT, MOST_SHIFT))
  }
  return { controls, lookFrom, lookAt }
}
