import type { Range } from '../../volume/volume'

/** What the lumen looks like at one place. */
export interface Lumen {
  /** The value in its middle. */
  readonly level: number
  /** The value of the tissue around it. */
  readonly background: number
  /** The standard deviation of an interpolated value. */
  readonly noise: number
  /** Brighter values are calcium, metal, bone or another vessel. */
  readonly ceiling: number
  /** The user's range. Where it is given, it alone says what is lumen. */
  readonly range?: Range
  /** Set where it is wide and so noisy that a brief fall in value is no wall. */
  readonly isFaint?: boolean
}

/** Muscle, thrombus and unenhanced blood. */
export const CT_TISSUE_HU = 40
/** Blood below this holds no contrast agent to speak of. */
export const CT_ENHANCED_HU = 85
/** No lumen is looked for farther than this from its middle. */
export const GREATEST_RADIUS_MM = 45

/** A diameter of fewer voxels than this is mostly the scanner's blur. */
export const RESOLVED_VOXELS = 3

export function contrastOf({ level, background }: Pick<Lumen, 'level' | 'background'>): number {
  return level - background
}

/** A lumen stands out by so many deviations of the noise. One of over so many voxels' radius is the mean of many, and needs fewer. */
const LEAST_DEVIATIONS = 3
const WIDE = { voxels: 5, deviations: 1.8 }

export function leastContrast({ finestMm }: { finestMm: number }, radiusMm: number, noise: number): number {
  return (radiusMm > WIDE.voxels * finestMm ? WIDE.deviations : LEAST_DEVIATIONS) * noise
}

/** A wide lumen is faint if it stands out by fewer deviations than this. */
const FAINT_DEVIATIONS = 3.5

export function isFaint({ finestMm }: { finestMm: number }, radiusMm: number, lumen: Lumen): boolean {
  return radiusMm > WIDE.voxels * finestMm && contrastOf(lumen) < FAINT_DEVIATIONS * lumen.noise
}

/** What lies above the lumen by this share of its contrast, and by so many deviations of the noise, is something else. */
const CEILING = { share: 0.4, deviations: 4 }

export function ceilingOver(level: number, background: number, noise: number): number {
  return level + Math.max(CEILING.share * (level - background), CEILING.deviations * noise)
}

/** The values that count as lumen: from half its contrast up to the ceiling. */
export function rangeOf(lumen: Lumen): Range {
  return lumen.range ?? [(lumen.level + lumen.background) / 2, lumen.ceiling]
}
