import { norm, type Vec3 } from '../../volume/vec3'
import type { Range } from '../../volume/volume'
import { contrastOf, type Lumen } from './lumen'
import type { Ray, Sampler } from './sampler'
import { clamp } from '../../statistics'

/** Where a ray from inside the lumen ends: on darker or brighter matter, nowhere within reach, or on the volume's edge. */
export interface Wall {
  readonly mm: number
  readonly kind: 'dark' | 'bright' | 'open' | 'cut'
}

/** A ray is read in steps of so many voxels, which miss no wall. */
const STEP_VOXELS = 0.6
/** An edge is blurred over about this far on either side. */
const EDGE_VOXELS = 1
/** What is this far below fat is lung or gas. Its edge is so steep that it hides the vessel's wall, about this share of the outer radius. */
const GAS_BELOW_HU = 100
const WALL_SHARE = 0.14
/** In a faint lumen a wall must last over these many voxels, with this share of the contrast. */
const LASTING = { voxels: [0.7, 1.4, 2.1], share: 0.45 }
/** A fall counts as a wall from so many deviations of the noise, but from between these shares of the contrast. */
const FALL = { deviations: 4, least: 0.28, most: 0.55 }
/** A slope ends where it is less than this share of its steepest. */
const FOOT_SLOPE = 0.2
/** At the volume's edge, a fall by less than this share of the contrast may be the scan fading out. */
const CUT_FALL = 0.6
/** A change of less than this share of the contrast, over so many voxels, is a drift. */
const DRIFT = { share: 0.22, voxels: 2.5 }
/** The edge of a bright shell lies this share of the way up it. That of a seam lies at most this share of the way down. */
const SHELL_SHARE = 0.65
const SEAM_SHARE = 0.85
/** A fall is a seam if the value has risen again by this share of the contrast, so many voxels on. */
const SEAM_RISE = { share: 0.25, voxels: 2 }
/** No scan's blur is wider than so many voxels. A disc keeps its full value from a radius of so many blurs. */
const MOST_BLUR_VOXELS = 1.6
const FULL_VALUE_BLURS = 1.6
const MOST_STEPS = 400
/** The values along the ray in hand. */
const profile = new Float64Array(MOST_STEPS + 1)

/**
 * Finds the lumen's edge on a ray, below the voxel size. The edge is where the value is half way between the lumen's
 * and that of whatever lies just beyond on this very ray, so fat, muscle, a vein and calcium all put it in the same place.
 */
export function findWall(sampler: Sampler, ray: Ray, lumen: Lumen, reachMm: number, spread?: Vec3): Wall {
  const stepMm = Math.max(STEP_VOXELS / norm(ray.heading), reachMm / MOST_STEPS)
  const last = Math.floor(Math.min(reachMm, ray.exitMm) / stepMm)
  const voxelSteps = ray.voxelMm / stepMm
  const contrast = contrastOf(lumen)
  const [low, high]: Range = lumen.range ?? [
    lumen.level - clamp(FALL.deviations * lumen.noise, FALL.least * contrast, FALL.most * contrast),
    lumen.ceiling
  ]

  for (let step = 0; step <= last; step++) {
    const value = (profile[step] = sampler.along(ray, step * stepMm, spread))
    if (value >= low && value <= high) continue
    const sign = value < low ? -1 : 1
    const kind = sign < 0 ? 'dark' : 'bright'
    if (lumen.range) return { mm: crossing(step, sign < 0 ? low : high, sign) * stepMm, kind }
    if (lumen.isFaint && !persists(sampler, ray, step * stepMm, lumen, sign, spread)) continue

    // Follow the slope to its foot, or its top.
    let foot = step
    let steepest = step > 0 ? sign * (value - profile[step - 1]) : 0
    let ahead = step + 1
    for (; ahead <= last; ahead++) {
      profile[ahead] = sampler.along(ray, ahead * stepMm, spread)
      const slope = sign * (profile[ahead] - profile[ahead - 1])
      steepest = Math.max(steepest, slope)
      if (slope < FOOT_SLOPE * steepest && (slope < 0 || ahead - step > voxelSteps)) break
      foot = ahead
    }
    const beyond = profile[foot]
    if (ahead > last && ray.exitMm < reachMm && sign < 0 && beyond > lumen.level - CUT_FALL * contrast) break

    // A slow drift of the lumen's own value, as flow and coils give in MR, is no wall.
    const before = profile[Math.max(Math.round(step - DRIFT.voxels * voxelSteps), 0)]
    const isSlow = step > DRIFT.voxels * voxelSteps && sign * (beyond - before) < DRIFT.share * contrast
    if (isSlow && Math.abs(beyond - lumen.level) < FALL.most * contrast) continue
    return { mm: placeEdge(sampler, ray, lumen, { foot, steepest, stepMm }, spread), kind }
  }
  return ray.exitMm < reachMm ? { mm: Math.max(ray.exitMm, 0), kind: 'cut' } : { mm: reachMm, kind: 'open' }
}

function persists(sampler: Sampler, ray: Ray, mm: number, lumen: Lumen, sign: number, spread?: Vec3): boolean {
  const sum = LASTING.voxels.reduce(
    (total, voxels) => total + sampler.along(ray, mm + voxels * sampler.finestMm, spread),
    0
  )
  return sign * (sum / LASTING.voxels.length - lumen.level) > LASTING.share * contrastOf(lumen)
}

/** An edge in `profile`: the step where it ends, and its greatest change in one step. */
interface Slope {
  readonly foot: number
  readonly steepest: number
  readonly stepMm: number
}

/** Where on a slope the lumen ends, in mm. */
function placeEdge(sampler: Sampler, ray: Ray, lumen: Lumen, { foot, steepest, stepMm }: Slope, spread?: Vec3): number {
  const drop = lumen.level - profile[foot]
  const contrast = contrastOf(lumen)
  const fallenBy = (fall: number): number => crossing(foot, lumen.level - fall, -Math.sign(drop)) * stepMm
  // The blur hides how bright a thin shell is, and how deep a narrow seam, so the edge of each lies farther out.
  if (drop < 0) return fallenBy(SHELL_SHARE * drop)
  if (
    sampler.along(ray, foot * stepMm + SEAM_RISE.voxels * ray.voxelMm, spread) >
    profile[foot] + SEAM_RISE.share * contrast
  ) {
    return fallenBy(clamp(0.5 * contrast, 0.5 * drop, SEAM_SHARE * drop))
  }
  // Behind the vessel's wall the value may fall again, to fat or gas. That second edge must not draw the first one out.
  const edgeMm = EDGE_VOXELS * ray.voxelMm
  let mm = fallenBy(0.5 * drop)
  for (let round = 0; round < 2; round++) {
    const near = (sampler.along(ray, Math.max(mm - edgeMm, 0), spread) + sampler.along(ray, mm + edgeMm, spread)) / 2
    mm = fallenBy(clamp(lumen.level - near, 0.25 * drop, 0.5 * drop))
  }
  if (profile[foot] < sampler.floor - GAS_BELOW_HU)
    return Math.max(fallenBy(0.5 * contrast), (1 - WALL_SHARE) * fallenBy(0.5 * drop))
  const blurMm = Math.min((drop * stepMm) / (Math.sqrt(2 * Math.PI) * steepest), MOST_BLUR_VOXELS * ray.voxelMm)
  return sampler.flatAxis || !(blurMm > 0) ? mm : unblurred(mm, blurMm)
}

/**
 * A blur of deviation s draws the half-way edge of a disc of radius r in by s^2 / 2r. In a disc too small to keep its
 * full value the lower half-way level makes up for that.
 */
function unblurred(radiusMm: number, blurMm: number): number {
  const share = clamp(radiusMm / blurMm - FULL_VALUE_BLURS, 0, 1)
  return share > 0 ? radiusMm + (share * blurMm * blurMm) / (2 * radiusMm) : radiusMm
}

/** The last place before `step`, in steps, where the profile rises (`sign` 1) or falls (-1) through `value`. */
function crossing(step: number, value: number, sign: number): number {
  let inside = step - 1
  while (inside >= 0 && sign * (profile[inside] - value) > 0) inside--
  if (inside < 0) return 0
  return inside + (value - profile[inside]) / (profile[inside + 1] - profile[inside] || 1)
}

export function isFound({ kind }: Wall): boolean {
  return kind === 'dark' || kind === 'bright'
}
