import { quantile } from '../../statistics'
import type { Modality, Volume } from '../../volume/volume'

/** What a scan's values mean. Many files, NIfTI and NRRD among them, do not say. */
export interface GreyScale {
  /** Whether the values are Hounsfield units, but for an offset. */
  readonly isCt: boolean
  /** That offset: 1024 in a CT that was saved without its rescale, else 0. */
  readonly water: number
  /** In a CT whose negative values were set to 0, the value of its brightest matter. */
  readonly clippedTop: number | undefined
}

/** The share of the scan's values that lie from `low` up to `high`. */
type Share = (low: number, high: number) => number

const SAMPLES = 50_000
const STORED_WATER = 1024
/** Bone, metal and contrast agent reach this high in a clipped CT; 8-bit pictures do not. */
const LEAST_TOP_HU = 600
/** The top of a 12-bit CT's scale. */
const HIGHEST_HU = 3100

/** The values of one tissue crowd within about this range. */
const CROWD_HU = 40
/** Where they may: lung, fat, muscle, organs, and blood with contrast agent. */
const TISSUES_HU = [-900, -860, -820, -110, -90, -60, -40, 40, 60, 80, 100, 120, 140, 180, 220, 260, 300, 340, 380, 420]

/** Tells CT by its values, where the file does not name the modality. */
export function readGreyScale({ voxels }: Volume, modality: Modality): GreyScale {
  if (modality === 'MR' || modality === 'other') return { isCt: false, water: 0, clippedTop: undefined }
  const stride = Math.max(1, Math.floor(voxels.length / SAMPLES)) | 1
  const sample = new Float32Array(Math.floor(voxels.length / stride)).map((_, n) => voxels[n * stride])
  const share: Share = (low, high) => {
    let count = 0
    for (let n = 0; n < sample.length; n++) if (sample[n] >= low && sample[n] < high) count++
    return count / sample.length
  }
  if (isStoredCt(share)) return { isCt: true, water: STORED_WATER, clippedTop: undefined }
  const top = isClipped(share) ? quantile(sample, 0.999) : NaN
  if (top > LEAST_TOP_HU && top < HIGHEST_HU) return { isCt: true, water: 0, clippedTop: top }
  return { isCt: modality === 'CT' || isSignedCt(share) || isSoftTissue(share), water: 0, clippedTop: undefined }
}

/** Air at 0, then next to nothing, then a crowd of fat and soft tissue. An MR's values fill that gap. */
function isStoredCt(share: Share): boolean {
  const body = share(STORED_WATER - 150, STORED_WATER + 150)
  const hasAir = share(-24, 150) > 0.02 && share(-1050, -100) < 0.01
  const [fat, muscle] = [share(900, 960), share(STORED_WATER + 10, STORED_WATER + 90)]
  return body > 0.15 && body > 6 * share(400, 700) && hasAir && fat > 0.02 && muscle > 0.02
}

/** Air and fat at 0, and most of the rest at muscle's value. A clipped subtraction image thins out from 0 upwards instead. */
function isClipped(share: Share): boolean {
  const [zero, muscle] = [share(0, 1e-6), share(30, 80)]
  return share(-Infinity, 0) === 0 && zero > 0.2 && muscle > 0.3 * (1 - zero) && muscle / 50 > share(1e-6, 20) / 20
}

/**
 * Values below 0, some soft tissue, and air, much fat, or a narrow crowd somewhere else than at water.
 * An MR's magnitude is never below 0, and a subtraction image crowds about 0.
 */
function isSignedCt(share: Share): boolean {
  if (share(-Infinity, -1) < 0.0005 || share(10, 150) < 0.02 || share(HIGHEST_HU, Infinity) > 0.01) return false
  const crowdAt = (hu: number): number => share(hu - CROWD_HU / 2, hu + CROWD_HU / 2)
  const [air, water] = [share(-1050, -850), crowdAt(0)]
  const hasAir = air > 0.01 && air > 2 * share(-700, -500)
  const hasFat = share(-150, -30) > 0.1 && water < 1.1 * Math.max(crowdAt(-90), crowdAt(-60), crowdAt(50))
  const isNarrowCrowd = (hu: number): boolean =>
    crowdAt(hu) > Math.max(1.3 * water, 0.04, 0.9 * (crowdAt(hu - 100) + crowdAt(hu + 100)))
  return hasAir || hasFat || TISSUES_HU.some(isNarrowCrowd)
}

/** A tight crop may hold nothing below 0. Then only a narrow crowd at the value of brain or muscle will do. */
function isSoftTissue(share: Share): boolean {
  const isCrowded = share(20, 70) > 0.55 && share(-Infinity, 10) < 0.02
  return isCrowded && share(260, HIGHEST_HU) > 0.001 && share(HIGHEST_HU, Infinity) === 0
}
