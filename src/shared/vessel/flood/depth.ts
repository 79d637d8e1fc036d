import type { Monitor } from '../../monitor'
import { GREATEST_RADIUS_MM } from '../learn/lumen'
import { spread, type Region } from './region'

/** Depth grows by 1 mm a mm from the wall inwards, and by far less along a vessel that widens. */
const LEAST_CLIMB = 0.45

export interface Depths {
  /** How far each node lies from the wall. */
  readonly depthsMm: Float32Array
  /** The depth in the middle of the vessel, level with each node. */
  readonly radiiMm: Float32Array
}

export function depthsIn(region: Region, monitor: Monitor): Depths {
  const { near, stepsMm } = region
  const depthsMm = new Float32Array(region.count).map((_, node) => {
    region.look(node)
    return Math.min(region.exitMm / 2, GREATEST_RADIUS_MM)
  })
  const { order } = spread(region, depthsMm, { offer: (from, _, stepMm) => depthsMm[from] + stepMm }, monitor)
  const radiiMm = depthsMm.slice()
  for (let place = order.length - 1; place >= 0; place--) {
    const node = order[place]
    for (let n = region.look(node) - 1, steepest = LEAST_CLIMB; n >= 0; n--) {
      const climb = (depthsMm[near[n]] - depthsMm[node]) / stepsMm[n]
      if (climb <= steepest) continue
      steepest = climb
      radiiMm[node] = radiiMm[near[n]]
    }
  }
  return { depthsMm, radiiMm }
}
