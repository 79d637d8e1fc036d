import type { Modality, Volume } from '../../volume/volume'
import { quantile } from '../../statistics'

/** What a scan's values mean. Many files, NIfTI and NRRD among them, do not say. */
export interface GreyScale {
  /** Whether the values are Hounsfield units, but for an offset. */
  readonly isCt: boolean
  /** That offset: 1024 in a CT that was saved without its rescale, else 0. */
  readonly water: number
  /** In a scan that may be a CT whose negative values were set to 0, the value of its brightest matter. */
  readonly clippedTop: number | undefined
}

const STORED_WATER = 1024

export function readGreyScale({ voxels }: Volume, modality: Modality): GreyScale {
  if (modality === 'MR' || modality === 'other') return { isCt: false, water: 0, clippedTop: undefined }
  const stride = Math.max(1, Math.floor(voxels.length / 50_000)) | 1
  const sample = new Float32Array(Math.floor(voxels.length / stride)).map((_, n) => voxels[n * stride])
  const share = (low: number, high: number): number =>
    sample.reduce((count, value) => count + (value >= low && value < high ? 1 : 0), 0) / sample.length

  // Air, then next to nothing, then a crowd of fat and soft tissue. An MR's values fill that gap.
  const body = share(STORED_WATER - 150, STORED_WATER + 150)
  const isStored = body > 0.15 && body > 6 * share(400, 700) && share(-24, 150) > 0.02 && share(-1050, -100) < 0.01
  const hasTissue = (water: number): boolean => share(water + 10, water + 90) > 0.02
  if (isStored && hasTissue(STORED_WATER) && share(900, 960) > 0.02) {
    return { isCt: true, water: STORED_WATER, clippedTop: undefined }
  }

  // Signed values about zero, as in a subtraction image, do not pass: they fill the gaps beside air and fat too.
  const [air, fat] = [share(-1050, -850), share(-130, -70)]
  const hasAirOrFat = (air > 0.01 && air > 2 * share(-700, -500)) || (fat > 0.05 && fat > 1.3 * share(-60, 0))
  const isCt = modality === 'CT' || (hasTissue(0) && hasAirOrFat)
  const isClipped = !isCt && share(-Infinity, 0) === 0 && share(0, 1e-6) > 0.3 && hasTissue(0)
  return { isCt, water: 0, clippedTop: isClipped ? quantile(sample, 0.999) : undefined }
}
