import { median, runningMedian } from '../../statistics'
import { contrastOf } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import type { Finding } from '../measure/survey'
import { isRound, isThin, radiiOf } from './places'

/** A wall between two structures is thinner than this many mm, or voxels if that is more. */
const WALL_MM = 4
const WALL_VOXELS = 2.5
/** How far a shell rises above the lumen on both sides, a seam falls below it, and a step parts the two: shares of the contrast. */
const SHELL = 0.3
const SEAM = 0.2
const STEP = 0.25
/** Without Hounsfield units, bone and metal show as a step up to this many times the lumen's contrast, where the width grows less. */
const GLARE = 1.9
/** A step's middle is within this share of its height from half way. */
const MID_STEP = 0.3
/** Noise is allowed so many deviations. A step and a wide seam are seen in medians, which have this share of it. */
const NOISE_DEVIATIONS = 3.5
const MEDIAN_NOISE = 0.45
/** Scatter along the line beyond this share of the contrast is no longer noise. */
const MOST_SCATTER = 0.12
/** The median of the absolute difference between two noisy values is this many deviations. */
const MEDIAN_DIFFERENCE = 0.954

/**
 * The places where the line passes from one structure into another: through a dark seam, through a bright shell
 * such as a bone's cortex or a stent, or over a step in value. Within a tube whose wall goes on unbroken, flow, streaks
 * and noise make the same marks, and they mean nothing.
 */
export function findCrossings(sampler: Sampler, findings: readonly Finding[], stepMm: number): boolean[] {
  const values = findings.map(({ plane, expected }) => sampler.valueAt(plane.centre) - expected.background)
  const reach = Math.ceil(Math.max(WALL_MM, WALL_VOXELS * sampler.finestMm) / stepMm)
  const half = Math.ceil(reach / 2)
  const sides = runningMedian(values, half)
  const thin = findings.map(isThin)
  const round = findings.map(isRound)
  const radiiMm = radiiOf(findings, stepMm)
  // A scan whose background was set to 0 shows its noise only in the lumen.
  const scatter = median(values.slice(2 * half).map((value, n) => Math.abs(value - values[n]))) / MEDIAN_DIFFERENCE
  return findings.map(({ expected, section }, n) => {
    if (expected.range || n < reach || n + reach >= values.length) return false
    const [dimmer, brighter] = [n - reach, n + reach].sort((a, b) => sides[a] - sides[b])
    const [low, high] = [sides[dimmer], sides[brighter]]
    const isGlaring = high > GLARE * Math.max(low, contrastOf(expected)) && radiiMm[brighter] < GLARE * radiiMm[dimmer]
    if (isGlaring && !sampler.isCt) return values[n] > low && values[n] < high
    if (!round.slice(n - reach, n + reach + 1).includes(false)) return false
    const noise = NOISE_DEVIATIONS * Math.max(expected.noise, Math.min(scatter, MOST_SCATTER * high))
    const isShell = values[n] - high > SHELL * high + noise && !(thin[n - reach] && thin[n + reach])
    const isSeam = low - values[n] > SEAM * low + noise && !thin[n]
    const isStep =
      high - low > STEP * high + MEDIAN_NOISE * noise &&
      Math.abs(values[n] - (low + high) / 2) < MID_STEP * (high - low) &&
      !thin.slice(Math.max(n - reach - half, 0), n + reach + half).includes(true)
    // Thick slices, or a slanted crossing, spread a seam out. It then also leaves the section without a wall.
    const farLow = Math.min(sides[n - 2 * reach], sides[n + 2 * reach])
    const isWideSeam = section === 'no wall' && farLow - sides[n] > SEAM * farLow + MEDIAN_NOISE * noise
    return isShell || isSeam || isWideSeam || isStep
  })
}
