import type { PointLps } from '../../volume/grid'
import { scale } from '../../volume/vec3'
import { CT_TISSUE_HU, GREATEST_RADIUS_MM } from './lumen'
import { halfDirections, type Surroundings } from './local-tube'
import type { Sampler } from './sampler'
import { quantile } from '../../statistics'

/**
 * The background is the darker part of all that is near. A wide lumen may fill all that, so `darkest` is a second guess
 * at it: what most directions lead down to. The noise is from the differences between values 2 voxels apart.
 */
export function surroundingsOf(sampler: Sampler, point: PointLps): Surroundings & { darkest: number } {
  const values: number[] = []
  const differences: number[] = []
  const lows: number[] = []
  for (const direction of halfDirections(sampler, 16).flatMap((half) => [half, scale(half, -1)])) {
    const ray = sampler.ray(point, direction)
    const stepMm = 2 * ray.voxelMm
    const endMm = Math.min(Math.max(GREATEST_RADIUS_MM, 8 * stepMm), 80 * stepMm, ray.exitMm)
    let previous = sampler.along(ray, 0)
    let low = previous
    values.push(previous)
    for (let mm = stepMm; mm < endMm; mm += stepMm) {
      const value = sampler.along(ray, mm)
      values.push(value)
      if (Math.min(value, previous) > sampler.floor) differences.push(Math.abs(value - previous))
      low = Math.min(low, value)
      previous = value
    }
    lows.push(low)
  }
  // The lower quartile of |a - b| is 0.45 deviations of a, and few edges reach down into it.
  const noise = differences.length > 0 ? quantile(differences, 0.25) / 0.45 : 0
  const background = sampler.isCt ? sampler.water + CT_TISSUE_HU : quantile(values, 0.25) + 0.5 * noise
  return { background, noise, darkest: sampler.isCt ? background : quantile(lows, 0.3) + 1.5 * noise }
}
