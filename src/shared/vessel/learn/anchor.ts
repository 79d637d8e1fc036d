import type { PointLps } from '../../volume/grid'
import { addScaled, distance, scale, type Vec3 } from '../../volume/vec3'
import type { Range } from '../../volume/volume'
import { ceilingOver, contrastOf, CT_ENHANCED_HU, leastContrast, type Lumen } from './lumen'
import { halfDirections, probeVessel, type Probe, type Surroundings } from './local-tube'
import type { Sampler } from './sampler'
import { clamp, median } from '../../statistics'
import { surroundingsOf } from './surroundings'

/** One of the user's points, and what it teaches of the lumen. */
export interface Anchor {
  /** As the user gave it. */
  readonly point: PointLps
  /** How messages call it, such as "The start". */
  readonly name: string
  /** False if no vessel is there. The rest then describes whatever tissue the point lies in. */
  readonly inVessel: boolean
  readonly centre: PointLps
  readonly axis: Vec3
  readonly radiusMm: number
  readonly lumen: Lumen
}

/** How far outside a lumen a point may lie and still be taken to mean it. */
const SNAP_REACH_MM = 3
const MOST_PROBES = 7

/** Finds the vessel in which, or beside which, a point lies. Only places that are `allowed` can be its middle. */
export function findAnchor(
  sampler: Sampler,
  point: PointLps,
  name: string,
  range: Range | undefined,
  allowed: (point: PointLps) => boolean
): Anchor {
  const { darkest, ...seen } = surroundingsOf(sampler, point)
  const around = { ...seen, range }
  const level = median([point, ...seedShell(sampler, point, sampler.finestMm)].map((place) => sampler.valueAt(place)))
  const wide =
    level - around.background < 0.5 * (level - darkest) &&
    probeVessel(sampler, point, point, { ...around, background: darkest })
  const isWide =
    wide && wide.support > 0.6 && wide.radiusMm > 4 * sampler.finestMm && meritOf(sampler, wide, -wide.radiusMm) > 0
  const best = isWide ? wide : likeliestVessel(sampler, point, around)
  if (best) {
    const { plane, radiusMm, lumen } = best
    const centre = allowed(plane.centre) ? plane.centre : point
    return { point, name, inVessel: true, centre, axis: plane.tangent, radiusMm, lumen }
  }
  const background = Math.min(sampler.isCt ? sampler.floor : around.background, level - 4 * around.noise)
  const lumen = { ...around, level, background, ceiling: ceilingOver(level, background, around.noise) }
  const axis = halfDirections(sampler, 1)[0]
  return { point, name, inVessel: false, centre: point, axis, radiusMm: 3 * sampler.finestMm, lumen }
}

function likeliestVessel(sampler: Sampler, point: PointLps, around: Surroundings): Probe | undefined {
  const reachMm = Math.max(SNAP_REACH_MM, sampler.finestMm)
  const probes: Probe[] = []
  let best: { probe: Probe; merit: number } | undefined
  let tries = 0
  for (const seed of seedsAround(sampler, point, reachMm, around)) {
    if (probes.some((probe) => explains(sampler, probe, seed))) continue
    if (tries++ === MOST_PROBES) break
    const probe = probeVessel(sampler, seed, point, around)
    if (!probe) continue
    probes.push(probe)
    const gapMm = distance(probe.plane.centre, point) - probe.radiusMm
    const merit = gapMm > reachMm + Math.min(sampler.finestMm, 1) ? 0 : meritOf(sampler, probe, gapMm)
    if (merit > (best?.merit ?? 0)) best = { probe, merit }
    if (merit > 0 && gapMm < -reachMm) break
  }
  return best?.probe
}

function seedShell(sampler: Sampler, point: PointLps, mm: number): PointLps[] {
  return halfDirections(sampler, 10).flatMap((direction) => [
    addScaled(point, direction, mm),
    addScaled(point, direction, -mm)
  ])
}

/** Places from which to look for a vessel: the point itself, then those around it that are most like a lumen's inside. */
function seedsAround(
  sampler: Sampler,
  point: PointLps,
  reachMm: number,
  { background, range }: Surroundings
): PointLps[] {
  const steps = halfDirections(sampler, 3).flatMap((half) => [
    scale(half, sampler.finestMm),
    scale(half, -sampler.finestMm)
  ])
  const promise = (seed: PointLps): number => {
    const values = steps.map((step) => sampler.valueAt(addScaled(seed, step, 1)))
    if (range) return values.filter((value) => value >= range[0] && value <= range[1]).length
    const [low, high] = [Math.min(...values), Math.max(...values)]
    return (
      (Math.max(sampler.valueAt(seed) - background, 0) * Math.max(low - background, 0.1 * (high - background))) /
      (high - background || 1)
    )
  }
  const others = [0.5, 1, 1.5]
    .flatMap((share) => seedShell(sampler, point, share * reachMm))
    .filter((seed) => sampler.holds(seed))
  const ranked = others.map((seed) => ({ seed, promise: promise(seed) })).sort((a, b) => b.promise - a.promise)
  return [point, ...ranked.filter((entry) => entry.promise > 0.2 * ranked[0].promise).map((entry) => entry.seed)]
}

/** Whether a seed lies in or on a vessel that is already known. */
function explains(sampler: Sampler, { plane, radiusMm, lumen }: Probe, seed: PointLps): boolean {
  const offset = addScaled(seed, plane.centre, -1)
  const alongMm = offset[0] * plane.tangent[0] + offset[1] * plane.tangent[1] + offset[2] * plane.tangent[2]
  const acrossMm = distance(seed, addScaled(plane.centre, plane.tangent, alongMm))
  return acrossMm < radiusMm + 0.5 * sampler.finestMm && sampler.valueAt(seed) <= lumen.ceiling
}

/** How likely it is that the user meant this vessel, from a point `gapMm` outside it. 0 if it is no vessel at all. */
function meritOf(sampler: Sampler, { plane, radiusMm, lumen, support, elongation }: Probe, gapMm: number): number {
  const contrast = contrastOf(lumen)
  const isThin = radiusMm < 2 * sampler.finestMm
  if (support < 0.4 || !sampler.holds(plane.centre)) return 0
  if (lumen.range) {
    if (lumen.level < lumen.range[0] || lumen.level > lumen.range[1]) return 0
  } else if (
    contrast <= (isThin ? 5.5 * lumen.noise : leastContrast(sampler, radiusMm, lumen.noise)) ||
    (sampler.isCt && lumen.level < sampler.water + CT_ENHANCED_HU)
  )
    return 0
  // From outside, only what is clearly a tube will do: bone lies beside many a vessel that has no contrast.
  if (gapMm > 0.5 * sampler.finestMm && sampler.isCt && (support < 0.6 || elongation < 1.5)) return 0
  // Calcium and metal are small and bright, and do not go on as a vessel does.
  const shape = isThin || radiusMm < 2.5 ? clamp((elongation - 1.5) / 3, 0.05, 1) : 1
  const brightness = lumen.range
    ? 1
    : sampler.isCt
      ? Math.min(contrast, 300) * Math.min((600 / (lumen.level - sampler.water)) ** (radiusMm < 2.5 ? 4 : 0), 1)
      : contrast
  const nearness = Math.exp(-Math.max(gapMm + 0.3 * Math.min(radiusMm, 2), 0) / 1.5)
  // A click near the axis of a clear tube means that tube, however bright or wide its neighbour.
  const aim = gapMm < -0.4 * radiusMm && elongation > 4 && support > 0.6 ? 10 : 1
  return aim * brightness * shape * support * Math.min(radiusMm, 3) ** 0.75 * nearness
}
