import type { PointLps } from '../../volume/grid'
import { addScaled, distance, scale, type Vec3 } from '../../volume/vec3'
import type { Range } from '../../volume/volume'
import { ceilingOver, type Lumen } from './lumen'
import { AMPLE, CLEAR_SUPPORT, DENSE_HU, meritOf } from './merit'
import { halfDirections, probeVessel, type Probe, type Surroundings } from './local-tube'
import type { Sampler } from './sampler'
import { median } from '../../statistics'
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
/** What is thinner and denser than this is a strut, whose lumen is looked for this far away. */
const STRUT = { radiusMm: 1.5, hu: 700, reachMm: 5 }
/** The vessels about a point are looked for from at most so many seeds, on shells at these shares of that reach. */
const MOST_PROBES = 8
const SEED_SHELLS = [0.5, 1, 1.5]
const SHELL_DIRECTIONS = 10
/** A seed is tried if it has this share of the best one's promise. */
const LEAST_PROMISE = 0.2
/** A lumen that fills all its surroundings has a radius of over so many voxels. */
const WIDE_VOXELS = 4
/** Where no vessel is found, the search is told of one with this radius, in voxels, and this contrast, in deviations of the noise. */
const STAND_IN = { voxels: 3, deviations: 4 }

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
    wide &&
    wide.support > CLEAR_SUPPORT &&
    wide.radiusMm > WIDE_VOXELS * sampler.finestMm &&
    meritOf(sampler, wide, -wide.radiusMm, level) > 0
  const best = isWide ? wide : vesselNear(sampler, point, around)
  if (best) {
    const { plane, radiusMm, lumen } = best
    const centre = allowed(plane.centre) ? plane.centre : point
    return { point, name, inVessel: true, centre, axis: plane.tangent, radiusMm, lumen }
  }
  const background = Math.min(
    sampler.isCt ? sampler.floor : around.background,
    level - STAND_IN.deviations * around.noise
  )
  const lumen = { ...around, level, background, ceiling: ceilingOver(level, background, around.noise) }
  const axis = halfDirections(sampler, 1)[0]
  return { point, name, inVessel: false, centre: point, axis, radiusMm: STAND_IN.voxels * sampler.finestMm, lumen }
}

/** A strut passes for a thin vessel. Its lumen may lie behind more struts, or behind thrombus, so the search then reaches farther. */
function vesselNear(sampler: Sampler, point: PointLps, around: Surroundings): Probe | undefined {
  const isStrut = ({ radiusMm, lumen }: Probe): boolean =>
    sampler.isCt && !around.range && radiusMm < STRUT.radiusMm && lumen.level > sampler.water + STRUT.hu
  const near = likeliestVessel(sampler, point, around, Math.max(SNAP_REACH_MM, sampler.finestMm))
  if (!near || !isStrut(near)) return near
  const isBehind = (probe: Probe): boolean => probe.radiusMm > STRUT.radiusMm && probe.lumen.level < near.lumen.level
  return likeliestVessel(sampler, point, around, STRUT.reachMm, isBehind) ?? near
}

function likeliestVessel(
  sampler: Sampler,
  point: PointLps,
  around: Surroundings,
  reachMm: number,
  isWanted: (probe: Probe) => boolean = () => true
): Probe | undefined {
  const probes: Probe[] = []
  let best: { probe: Probe; merit: number } | undefined
  let tries = 0
  for (const seed of seedsAround(sampler, point, reachMm, around)) {
    if (probes.some((probe) => explains(sampler, probe, seed))) continue
    if (tries++ === MOST_PROBES) break
    const probe = probeVessel(sampler, seed, point, around)
    if (!probe || !isWanted(probe)) continue
    const gapMm = distance(probe.plane.centre, point) - probe.radiusMm
    const merit =
      gapMm > reachMm + Math.min(sampler.finestMm, 1) ? 0 : meritOf(sampler, probe, gapMm, sampler.valueAt(point))
    // What is no vessel, such as an organ, may hold one.
    if (merit > 0 || probe.radiusMm < reachMm) probes.push(probe)
    if (merit > (best?.merit ?? 0)) best = { probe, merit }
    if (merit > 0 && gapMm < -reachMm && sampler.valueAt(point) <= probe.lumen.ceiling) break
  }
  return best?.probe
}

function seedShell(sampler: Sampler, point: PointLps, mm: number): PointLps[] {
  return halfDirections(sampler, SHELL_DIRECTIONS).flatMap((direction) => [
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
    const [low, high] = [Math.min(...values) - background, Math.max(...values) - background]
    const evenness = Math.max(low / (high || 1), LEAST_PROMISE / 2)
    const value = sampler.valueAt(seed)
    // On metal and calcium, the denser the less promising.
    const excess = sampler.isCt ? Math.max(value - sampler.water - DENSE_HU, 0) : 0
    return Math.max(Math.min(value - background, sampler.isCt ? AMPLE.hu : Infinity) - excess, 0) * evenness
  }
  const others = SEED_SHELLS.flatMap((share) => seedShell(sampler, point, share * reachMm)).filter((seed) =>
    sampler.holds(seed)
  )
  const ranked = others.map((seed) => ({ seed, promise: promise(seed) })).sort((a, b) => b.promise - a.promise)
  return [
    point,
    ...ranked.filter((entry) => entry.promise > LEAST_PROMISE * ranked[0].promise).map((entry) => entry.seed)
  ]
}

/** Whether a seed lies in or on a vessel that is already known. */
function explains(sampler: Sampler, { plane, radiusMm, lumen }: Probe, seed: PointLps): boolean {
  const offset = addScaled(seed, plane.centre, -1)
  const alongMm = offset[0] * plane.tangent[0] + offset[1] * plane.tangent[1] + offset[2] * plane.tangent[2]
  const acrossMm = distance(seed, addScaled(plane.centre, plane.tangent, alongMm))
  return acrossMm < radiusMm + 0.5 * sampler.finestMm && sampler.valueAt(seed) <= lumen.ceiling
}
