import { addScaled, distance, dot, normalize, subtract, type Vec3 } from '../../volume/vec3'
import { courseFrom, lengthOf, linkAfter, radiusOf, ramp, stretchOf } from './course'
import type { Link } from './follow'

/** Where the aorta divides: the place in its course, and the first link of each limb. */
export interface AorticFork {
  readonly at: number
  readonly limbs: readonly [Link, Link]
  /** From 0 to 1. */
  readonly likeness: number
}

/** A limb's width is taken between these distances from the fork, and the trunk's between these before it. */
const LIMB_MM = [8, 45] as const
const TRUNK_MM = [5, 70] as const
/** The limbs of a stent graft may run side by side for this long before they part. */
const PARTING_MM = 130
const LEAST_LIKENESS = 0.25

/**
 * The place where a course divides as only the aorta does: into two like vessels, both narrower than it, that go on
 * in its direction and part to the left and the right. `across` points to one side of the body, if that is known.
 */
export function findFork(
  course: readonly Link[],
  trunkBefore: (at: number) => Link[],
  across?: Vec3
): AorticFork | undefined {
  const forks = course.slice(0, -1).flatMap((link, at) =>
    link.children
      .filter((child) => child !== course[at + 1])
      .map((child): AorticFork => {
        const trunk = trunkBefore(at).filter(({ alongMm }) => link.alongMm - alongMm <= TRUNK_MM[1])
        const likeness = likenessOf(trunk, [link, ...course.slice(at + 1)], [link, ...courseFrom(child)], across)
        return { at, limbs: [course[at + 1], child], likeness }
      })
  )
  return forks.filter(({ likeness }) => likeness > LEAST_LIKENESS).sort((a, b) => b.likeness - a.likeness)[0]
}

function likenessOf(trunk: readonly Link[], one: Link[], other: Link[], across?: Vec3): number {
  const limbs = [one, other]
  const commonMm = Math.min(...limbs.map(lengthOf), PARTING_MM)
  if (commonMm < 2 * LIMB_MM[0]) return 0
  const [narrowMm, wideMm] = limbs.map((limb) => radiusOf(stretchOf(limb, ...LIMB_MM))).sort((a, b) => a - b)
  const trunkMm = Math.max(radiusOf(trunk), radiusOf(trunk.slice(-4)))
  const { centre } = one[0]
  const down = trunk.length > 3 ? normalize(subtract(centre, trunk[0].centre)) : one[0].axis
  const ends = limbs.map((limb) => linkAfter(limb, commonMm).centre)
  const apart = subtract(ends[0], ends[1])
  const sideways = normalize(addScaled(apart, down, -dot(apart, down)))
  const onward = Math.min(...ends.map((end) => dot(normalize(subtract(end, centre)), down)))
  const isWhole = limbs.every((limb) => limb[limb.length - 1].atEdge)
  const traits = [
    ramp(narrowMm / wideMm, 0.3, 0.7),
    ramp(narrowMm / trunkMm, 0.2, 0.4),
    ramp(narrowMm / trunkMm, 1.15, 0.85),
    ramp(trunkMm, 4.5, 6.5),
    ramp(onward, 0, 0.5),
    ramp(distance(ends[0], ends[1]) - narrowMm - wideMm, 2, 12),
    across ? ramp(Math.abs(dot(sideways, across)), 0.45, 0.85) : 1,
    isWhole ? 1 : ramp(commonMm, 15, 70)
  ]
  return traits.reduce((product, trait) => product * trait) || 0
}
