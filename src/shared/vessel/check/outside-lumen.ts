import { contrastOf, CT_ENHANCED_HU, RESOLVED_VOXELS } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import { median, runningMedian, runsOf } from '../../statistics'
import type { Finding } from '../measure/survey'

/** A lumen's contrast is allowed to fall by a factor of e over this length, as MR signal does. */
const FADING_MM = 70
/** What looks like lumen for less than this, between two stretches outside it, is not believed. */
const ISLAND_MM = 10
/** A wall between two structures is thinner than this. */
const WALL_MM = 4

/** Whether each place of a surveyed line, whose points are `stepMm` apart, is outside the lumen. */
export function findOutside(sampler: Sampler, findings: readonly Finding[], stepMm: number): boolean[] {
  const crossings = findCrossings(sampler, findings, stepMm)
  const outside = findUnlike(sampler, findings, stepMm).map((isUnlike, n) => isUnlike || crossings[n])
  for (const [first, last] of runsOf(outside.map((isOutside) => !isOutside))) {
    if (outside[first - 1] && outside[last + 1] && (last - first) * stepMm < ISLAND_MM)
      outside.fill(true, first, last + 1)
  }
  return outside
}

/** A thin vessel is dim because it fills no voxel. A wide one that is dim is another structure. */
function isThin({ section, plane }: Finding): boolean {
  return typeof section === 'object' && section.leastDiameterMm < 1.2 * RESOLVED_VOXELS * plane.voxelMm
}

/** The places that are too dim or too bright to be the lumen that the rest of the line runs in. */
function findUnlike(sampler: Sampler, findings: readonly Finding[], stepMm: number): boolean[] {
  const contrasts = findings.map(({ level, expected }) => level - expected.background)
  const steady = runningMedian(contrasts, Math.ceil(sampler.finestMm / stepMm))
  const ample = runningMedian(contrasts, Math.ceil(8 / stepMm))
  const fade = Math.exp(-stepMm / FADING_MM)
  for (let n = 1; n < ample.length; n++) ample[n] = Math.max(ample[n], fade * ample[n - 1])
  for (let n = ample.length - 2; n >= 0; n--) ample[n] = Math.max(ample[n], fade * ample[n + 1])

  return findings.map((finding, n) => {
    const { lumen, expected, section } = finding
    if (!lumen || section === 'no lumen') return true
    if (lumen.range) return false
    const thin = isThin(finding)
    // The outermost slices of an MR slab are dim.
    if (steady[n] < (thin ? 0.2 : section === 'cut' ? 0.4 : 0.55) * ample[n]) return true
    if (!sampler.isCt) return false
    const hu = steady[n] + expected.background - sampler.water
    if (!thin && (hu < CT_ENHANCED_HU || steady[n] < 0.5 * contrastOf(expected))) return true
    return hu > Math.max(2 * (expected.level - sampler.water), 900)
  })
}

/**
 * The places where the line passes from one structure into another: through a dark seam, through a bright shell
 * such as a bone's cortex or a stent, or over a step in value. A lumen's own value changes only slowly.
 */
function findCrossings(sampler: Sampler, findings: readonly Finding[], stepMm: number): boolean[] {
  const values = findings.map(({ plane, expected }) => sampler.valueAt(plane.centre) - expected.background)
  const reach = Math.ceil(Math.max(WALL_MM, 2.5 * sampler.finestMm) / stepMm)
  const half = Math.ceil(reach / 2)
  const sides = runningMedian(values, half)
  const thin = findings.map(isThin)
  // A scan whose background was set to 0 shows its noise only in the lumen.
  const scatter = (1.48 * median(values.slice(2 * half).map((value, n) => Math.abs(value - values[n])))) / Math.SQRT2
  return findings.map(({ expected, section }, n) => {
    if (expected.range || n < reach || n + reach >= values.length) return false
    const [low, high] = [sides[n - reach], sides[n + reach]].sort((a, b) => a - b)
    const noise = 3.5 * Math.max(expected.noise, Math.min(scatter, 0.12 * high))
    const isShell = values[n] - high > 0.3 * high + noise && !(thin[n - reach] && thin[n + reach])
    const isSeam = low - values[n] > 0.2 * low + noise && !thin[n]
    const isStep =
      high - low > 0.25 * high + 0.5 * noise &&
      Math.abs(values[n] - (low + high) / 2) < 0.3 * (high - low) &&
      !thin.slice(Math.max(n - reach - half, 0), n + reach + half).includes(true)
    // Thick slices, or a slanted crossing, spread a seam out. It then also leaves the section without a wall.
    const farLow = Math.min(sides[n - 2 * reach], sides[n + 2 * reach])
    const isWideSeam = section === 'no wall' && farLow - sides[n] > 0.2 * farLow + 0.4 * noise
    return isShell || isSeam || isWideSeam || isStep
  })
}
