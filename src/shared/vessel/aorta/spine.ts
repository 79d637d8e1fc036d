import { add, addScaled, cross, dot, normalize, scale, type Vec3 } from '../../volume/vec3'
import { normalTo } from '../../volume/curve'
import type { Blood } from './blood'
import type { Ring } from './ring'

/** Even the thin shell of an old vertebra passes this. */
const BONE_HU = 200
/** Bone is looked for this far from the lumen: beyond the wall's own calcium, and behind an aneurysm's thrombus. */
const REACH_MM = [5, 35]
const STEP_MM = 1.5
const RAYS = 12
/** Rays within this cosine of the spine's side count as pointing at it. */
const FACING = 0.7

/**
 * The side of a vessel on which bone lies, and the share of its rings that have bone there. Where the scan ends first,
 * or is no CT, the share is a half.
 */
export function spineBeside(blood: Blood, rings: readonly Ring[]): { side: Vec3; share: number } {
  if (!blood.isCt) return { side: [0, 0, 0], share: 0.5 }
  const looks = rings.map((ring) => lookRound(blood, ring))
  const hits = looks.flat().filter(({ bone }) => bone === 1)
  const side = normalize(hits.reduce((sum: Vec3, { way }) => add(sum, way), [0, 0, 0]))
  const shares = looks.map((rays) => Math.max(0, ...rays.map(({ way, bone }) => (dot(way, side) > FACING ? bone : 0))))
  const share = shares.reduce((sum, one) => sum + one) / rings.length
  return {
    side: scale(side, share),
    share: hits.length > 0 || looks.flat().every(({ bone }) => bone === 0) ? share : 0.5
  }
}

function lookRound({ sampler }: Blood, { centre, axis, radiusMm }: Ring): { way: Vec3; bone: number }[] {
  const u = normalTo(axis, [1, 0, 0])
  return Array.from({ length: RAYS }, (_, n) => {
    const angle = (2 * Math.PI * n) / RAYS
    const way = addScaled(scale(u, Math.cos(angle)), cross(axis, u), Math.sin(angle))
    const ray = sampler.ray(centre, way)
    for (let mm = radiusMm + REACH_MM[0]; mm < radiusMm + REACH_MM[1]; mm += STEP_MM) {
      if (mm > ray.exitMm) return { way, bone: 0.5 }
      if (sampler.along(ray, mm) > sampler.water + BONE_HU) return { way, bone: 1 }
    }
    return { way, bone: 0 }
  })
}
