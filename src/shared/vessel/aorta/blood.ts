import { median, quantile } from '../../statistics'
import type { PointLps } from '../../volume/grid'
import { addScaled, distance, normalize, subtract, type Vec3 } from '../../volume/vec3'
import type { Range } from '../../volume/volume'
import { CT_TISSUE_HU } from '../learn/lumen'
import type { Ray, Sampler } from '../learn/sampler'
import type { Wall } from '../learn/wall'

/** From the dimmest aorta of a late phase, which is still well above blood without contrast, to the brightest. */
const CT_BLOOD_HU: Range = [85, 1000]
/** In MR, blood with contrast is brighter than this share of the scan. */
const MR_DARKER_SHARE = 0.9
/** A ray meets a wall where the value has fallen, or risen, by these shares of the lumen's contrast. */
const WALL_FALL = 0.4
const WALL_RISE = 0.6
/** Noise and streaks rise this far over a dim lumen, in HU. Calcium and bone rise farther. */
const CT_LEAST_RISE_HU = 70
/** A false lumen has at least this share of the true one's contrast, and a ray crosses a flap within this length. */
const FALSE_LUMEN_SHARE = 0.35
const FLAP_MM = 4
/** Padding is looked for this far along a vessel, and must hold one value from there to the scan's edge. */
const PADDING = { reachMm: 30, stepMm: 1.5, besideMm: 4 }

// prettier-ignore
const AROUND: Vec3[] = [[0, 0, 0], [1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]]

/** Tells blood with contrast from what lies round it, quickly and to about a millimetre. */
export class Blood {
  /** The value of tissue without contrast. */
  readonly tissue: number
  /** The values that an aorta can have. */
  readonly range: Range
  /** Whether bone can be told by its value. */
  readonly isCt: boolean

  constructor(readonly sampler: Sampler) {
    this.isCt = sampler.isCt || sampler.clippedTop !== undefined
    const { water, volume } = sampler
    const stride = Math.max(1, Math.floor(volume.voxels.length / 20_000)) | 1
    const sample = Float32Array.from({ length: volume.voxels.length / stride }, (_, n) => volume.voxels[n * stride])
    this.tissue = this.isCt ? water + CT_TISSUE_HU : median(sample)
    this.range = this.isCt
      ? [water + CT_BLOOD_HU[0], water + CT_BLOOD_HU[1]]
      : [quantile(sample, MR_DARKER_SHARE), Infinity]
  }

  /** The values at a point and `mm` from it on six sides. */
  valuesAround(point: PointLps, mm: number): number[] {
    return AROUND.map((side) => this.sampler.valueAt(addScaled(point, side, mm)))
  }

  /** The values that belong to a lumen of this level. In MR nothing is brighter than blood. */
  bandOf(level: number): Range {
    const contrast = level - this.tissue
    return [
      level - WALL_FALL * contrast,
      this.isCt ? level + Math.max(WALL_RISE * contrast, CT_LEAST_RISE_HU) : Infinity
    ]
  }

  /** Where a ray first leaves a lumen of this level. `spread` is as in `Sampler.along`. */
  wallOn(ray: Ray, level: number, stepMm: number, reachMm: number, spread?: Vec3): Wall {
    const [low, high] = this.bandOf(level)
    let last = level
    for (let mm = stepMm; mm <= reachMm; mm += stepMm) {
      if (mm > ray.exitMm) return { mm: Math.max(ray.exitMm, 0), kind: 'cut' }
      const value = this.sampler.along(ray, mm, spread)
      if (value < low) return { mm: mm - (stepMm * (low - value)) / (last - value), kind: 'dark' }
      if (value > high) return { mm: mm - (stepMm * (value - high)) / (value - last), kind: 'bright' }
      last = value
    }
    return { mm: reachMm, kind: 'open' }
  }

  /** The same for the wall of a dissected vessel: the ray goes on through one thin flap, and through a dimmer lumen. */
  outerWallOn(ray: Ray, level: number, stepMm: number, reachMm: number, spread?: Vec3): Wall {
    const low = this.tissue + FALSE_LUMEN_SHARE * (level - this.tissue)
    const [, high] = this.bandOf(level)
    let darkFromMm: number | undefined
    let isBeyondFlap = false
    for (let mm = stepMm; mm <= reachMm; mm += stepMm) {
      if (mm > ray.exitMm) return { mm: Math.max(darkFromMm ?? ray.exitMm, 0), kind: darkFromMm ? 'dark' : 'cut' }
      const value = this.sampler.along(ray, mm, spread)
      if (value > high) return darkFromMm ? { mm: darkFromMm, kind: 'dark' } : { mm: mm - stepMm / 2, kind: 'bright' }
      if (value >= low) {
        isBeyondFlap ||= darkFromMm !== undefined
        darkFromMm = undefined
        continue
      }
      darkFromMm ??= mm - stepMm / 2
      // A flap is never as dark as fat.
      if (isBeyondFlap || mm - darkFromMm > FLAP_MM || value < 2 * this.tissue - low)
        return { mm: darkFromMm, kind: 'dark' }
    }
    return { mm: reachMm, kind: 'open' }
  }

  /**
   * How far a vessel can go on from a point before the data end: at the scan's edge, or at the padding that a resampling
   * or a round field of view leaves. A background that was set to one value lies beside the vessel too, and is no padding.
   */
  edgeMm(centre: PointLps, way: Vec3, radiusMm: number): number {
    const { sampler } = this
    const ray = sampler.ray(centre, way)
    const last = sampler.along(ray, ray.exitMm)
    const isPadding = (value: number): boolean => Math.abs(value - last) < 1e-6 * (1 + Math.abs(last))
    if (last > this.tissue || !isPadding(sampler.along(ray, Math.min(PADDING.reachMm, ray.exitMm)))) return ray.exitMm
    let mm = ray.exitMm
    while (mm > 0 && isPadding(sampler.along(ray, mm - PADDING.stepMm))) mm -= PADDING.stepMm
    if (mm > PADDING.reachMm || mm === ray.exitMm) return ray.exitMm
    const behind = addScaled(centre, way, -2 * radiusMm)
    const beside = AROUND.map((side) => sampler.along(sampler.ray(behind, side), radiusMm + PADDING.besideMm))
    // Interpolation blends the last voxel with the padding.
    return beside.filter(isPadding).length > 1 ? ray.exitMm : mm - ray.voxelMm
  }

  /** How much of the straight line between two points lies outside the band, in mm. */
  gapBetween(from: PointLps, to: PointLps, [low, high]: Range): number {
    const lengthMm = distance(from, to)
    const steps = Math.ceil(lengthMm)
    const ray = this.sampler.ray(from, normalize(subtract(to, from)))
    let outside = 0
    for (let step = 1; step <= steps; step++) {
      const value = this.sampler.along(ray, (lengthMm * step) / steps)
      if (value < low || value > high) outside++
    }
    return (outside * lengthMm) / steps
  }
}
