import { clamp } from '../../statistics'
import type { PointLps } from '../../volume/grid'
import { addScaled, distance, dot, normalize, subtract, type Vec3 } from '../../volume/vec3'
import { calibreOf, courseFrom, lengthOf, linkAfter, radiusOf, stretchOf } from './course'
import type { Link } from './link'

/** The common femoral artery lies about this far, in a straight line, from where the iliacs part. */
export const FEMORAL_MM = 180
/** Two ways from a fork are compared over this length. A shorter one than the least is a stump. */
const COMPARED_MM = [12, 60] as const
/** A way with less than this share of the other's radius is a small branch, wherever it goes. */
const LEAST_SHARE = 0.55
/** A way that leaves the scan within this length shows no direction. With this share of the other's radius, it is the external. */
const LEAVING = { lengthMm: 25, share: 0.9 }
/** A way that ends in the pelvis is taken to be this much worse, in units of the direction's worth. */
const BLIND_PENALTY = 1.2
/** How much a lateral course counts beside a forward one. */
const LATERAL_WORTH = 0.4
/** One way is plainly the more forward from this cosine on. */
const PLAIN_DIRECTION = 0.4

/**
 * The course down the common and the external iliac. Of the two ways at a fork, the external is the one that goes
 * forwards and outwards, is wider, and does not end in the pelvis. `front` is 0 where it is not known.
 */
export function externalCourse(first: Link, front: Vec3, outwards: Vec3): Link[] {
  const wanted = addScaled(front, outwards, LATERAL_WORTH)
  return courseFrom(first, (link) => {
    const [widest, ...rest] = link.children.toSorted((a, b) => calibreOf(b) - calibreOf(a))
    return rest.reduce((best, next) => (leadOf(link, next, best, wanted) > 0 ? next : best), widest)
  })
}

/** Above 0 if the first way from a fork is more like the external iliac than the second. */
function leadOf(fork: Link, one: Link, other: Link, wanted: Vec3): number {
  const ways = [one, other].map((link) => [fork, ...courseFrom(link)])
  const lengthsMm = ways.map(lengthOf)
  const comparedMm = Math.min(...lengthsMm, COMPARED_MM[1])
  const radiiMm = ways.map((way) => radiusOf(stretchOf(way, 0, COMPARED_MM[1]).slice(1)))
  const leaves = ways.map(
    (way, n) =>
      way[way.length - 1].atEdge && lengthsMm[n] < LEAVING.lengthMm && radiiMm[n] > LEAVING.share * radiiMm[1 - n]
  )
  if (leaves[0] !== leaves[1]) return leaves[0] ? 1 : -1
  if (lengthsMm[0] < COMPARED_MM[0] || radiiMm[0] < LEAST_SHARE * radiiMm[1]) return -1
  const [here, there] = ways.map((way) => linkAfter(way, comparedMm).centre)
  const apartMm = distance(here, there)
  const direction =
    dot(normalize(subtract(here, there)), wanted) * Math.min(apartMm / (2 * (radiiMm[0] + radiiMm[1])), 1)
  const [shortfall, otherShortfall] = ways.map((way, n) =>
    way[way.length - 1].atEdge ? 0 : BLIND_PENALTY * clamp(2 - lengthsMm[n] / COMPARED_MM[1], 0, 2)
  )
  const lead = direction + 1.5 * Math.log(radiiMm[0] / radiiMm[1])
  // A way that is both the wider and the more forward is the external even if it is blocked.
  const isPlain = Math.abs(direction) > PLAIN_DIRECTION && direction * (radiiMm[0] - radiiMm[1]) > 0
  return isPlain ? lead : lead - shortfall + otherShortfall
}

/** A limb down to the femoral artery. */
export function toFemoral(limb: readonly Link[], parting: PointLps): Link[] {
  const beyond = limb.findLastIndex(({ centre }) => distance(centre, parting) <= FEMORAL_MM)
  return limb.slice(0, beyond + 1)
}
