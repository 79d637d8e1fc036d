import { median } from '../../statistics'
import { normalTo } from '../../volume/curve'
import { add, addScaled, cross, dot, normalize, scale, type Vec3 } from '../../volume/vec3'
import type { Ray, Sampler } from '../learn/sampler'
import type { Blood } from './blood'
import type { Ring } from './ring'

/** What lies round a stretch of vessel. Only CT tells. */
export interface Setting {
  /** Towards the spine. Its length is the share of the stretch that has bone on that side. */
  readonly spine: Vec3
  /** That share, with a half for each place where the scan ends first, or is no CT. */
  readonly besideBone: number
  /** The share of the stretch that lies close under the skin. */
  readonly shallow: number
  /** How much more its first half borders on lung than its second, from -1 to 1. */
  readonly lungFirst: number
  /** The contrast just inside the wall as a share of that in the middle: below 1 in blood, and above it in a shell of bone. */
  readonly rim: number
}

/** Even the thin shell of an old vertebra passes this. */
const BONE_HU = 200
/** Bone is looked for this far from the lumen: beyond the wall's own calcium, and behind an aneurysm's thrombus. */
const BONE_REACH_MM = [5, 35]
/** Lung is darker than this, and lies this close to the thoracic aorta. */
const LUNG = { hu: -500, reachMm: 12 }
/** The air outside the body is darker than this for this long. A jugular vein and a femoral artery lie within its reach. */
const AIR = { hu: -900, runMm: 20, reachMm: 40 }
/** The rim is read this far inside the wall. */
const RIM_MM = 2
const STEP_MM = 1.5
const RAYS = 12
/** Rays within this cosine of the spine's side count as pointing at it. */
const FACING = 0.7

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length

export function settingOf(blood: Blood, rings: readonly Ring[]): Setting {
  if (!blood.isCt) return { spine: [0, 0, 0], besideBone: 0.5, shallow: 0, lungFirst: 0, rim: 0 }
  const looks = rings.map((ring) => waysRound(ring).map((way) => lookAlong(blood, ring, way)))
  const hits = looks.flat().filter(({ bone }) => bone === 1)
  const side = normalize(hits.reduce((sum: Vec3, { way }) => add(sum, way), [0, 0, 0]))
  const boneAt = (rays: Look[], seen: (bone: number) => number): number =>
    Math.max(0, ...rays.map(({ way, bone }) => (bone < 1 || dot(way, side) > FACING ? seen(bone) : 0)))
  const lungs = looks.map((rays) => Number(rays.some(({ lung }) => lung)))
  const half = Math.ceil(rings.length / 2)
  return {
    spine: scale(side, mean(looks.map((rays) => boneAt(rays, Math.floor)))),
    besideBone: mean(looks.map((rays) => boneAt(rays, (bone) => bone))),
    shallow: mean(looks.map((rays) => Number(rays.some(({ air }) => air)))),
    lungFirst: mean(lungs.slice(0, half)) - mean(lungs.slice(-half)),
    rim: median(looks.map((rays) => median(rays.map(({ rim }) => rim))))
  }
}

function waysRound({ axis }: Ring): Vec3[] {
  const u = normalTo(axis, [1, 0, 0])
  return Array.from({ length: RAYS }, (_, n) => {
    const angle = (2 * Math.PI * n) / RAYS
    return addScaled(scale(u, Math.cos(angle)), cross(axis, u), Math.sin(angle))
  })
}

interface Look {
  readonly way: Vec3
  /** A half where the scan ends first. */
  readonly bone: number
  readonly lung: boolean
  readonly air: boolean
  readonly rim: number
}

function lookAlong(blood: Blood, { centre, radiusMm, level }: Ring, way: Vec3): Look {
  const { sampler, tissue } = blood
  const ray = sampler.ray(centre, way)
  const beyond = unitsAlong(sampler, ray, radiusMm, AIR.reachMm + AIR.runMm)
  const between = (fromMm: number, toMm: number): number[] =>
    beyond.slice(Math.ceil(fromMm / STEP_MM), Math.ceil(toMm / STEP_MM))
  const isBone = between(BONE_REACH_MM[0], BONE_REACH_MM[1]).some((hu) => hu > BONE_HU)
  const skin = between(0, AIR.reachMm).findIndex((hu) => hu < AIR.hu) * STEP_MM
  const outside = skin < 0 ? [] : between(skin, skin + AIR.runMm)
  const wall = blood.wallOn(ray, level, STEP_MM, 2 * radiusMm)
  return {
    way,
    bone: isBone ? 1 : ray.exitMm < radiusMm + BONE_REACH_MM[1] ? 0.5 : 0,
    lung: between(0, LUNG.reachMm).some((hu) => hu < LUNG.hu),
    air: outside.length > 3 && outside.every((hu) => hu < AIR.hu),
    rim: (sampler.along(ray, wall.kind === 'bright' ? wall.mm : wall.mm - RIM_MM) - tissue) / (level - tissue)
  }
}

/** The Hounsfield units at each step along a part of a ray, as far as the scan goes. */
function unitsAlong(sampler: Sampler, ray: Ray, fromMm: number, lengthMm: number): number[] {
  const steps = Math.max(Math.ceil(Math.min(lengthMm, ray.exitMm - fromMm) / STEP_MM), 0)
  return Array.from({ length: steps }, (_, n) => sampler.along(ray, fromMm + n * STEP_MM) - sampler.water)
}
