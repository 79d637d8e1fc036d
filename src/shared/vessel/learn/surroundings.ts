import type { PointLps } from '../../volume/grid'
import { scale } from '../../volume/vec3'
import { CT_TISSUE_HU, GREATEST_RADIUS_MM } from './lumen'
import { halfDirections, type Surroundings } from './local-tube'
import type { Sampler } from './sampler'
import { quantile } from '../../statistics'

/** The surroundings are read on twice so many rays, each of between these many steps. */
const DIRECTIONS = 16
const STEPS = { least: 8, most: 80 }
/** The lower quartile of |a - b| is this many deviations of a, and few edges reach down into it. */
const QUARTILE_DIFFERENCE = 0.45
/** Each guess at the background is a quantile, which noise has lowered by about so many deviations. */
const NEAR = { quantile: 0.25, deviations: 0.5 }
const DARKEST = { quantile: 0.3, deviations: 1.5 }

/**
 * The background is the darker part of all that is near. A wide lumen may fill all that, so `darkest` is a second guess
 * at it: what most directions lead down to. The noise is from the differences between values 2 voxels apart.
 */
export function surroundingsOf(sampler: Sampler, point: PointLps): Surroundings & { darkest: number } {
  const values: number[] = []
  const differences: number[] = []
  const lows: number[] = []
  for (const direction of halfDirections(sampler, DIRECTIONS).flatMap((half) => [half, scale(half, -1)])) {
    const ray = sampler.ray(point, direction)
    const stepMm = 2 * ray.voxelMm
    const endMm = Math.min(Math.max(GREATEST_RADIUS_MM, STEPS.least * stepMm), STEPS.most * stepMm, ray.exitMm)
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
  const noise = differences.length > 0 ? quantile(differences, 0.25) / QUARTILE_DIFFERENCE : 0
  const background = sampler.isCt
    ? sampler.water + CT_TISSUE_HU
    : quantile(values, NEAR.quantile) + NEAR.deviations * noise
  return {
    background,
    noise,
    darkest: sampler.isCt ? background : quantile(lows, DARKEST.quantile) + DARKEST.deviations * noise
  }
}
