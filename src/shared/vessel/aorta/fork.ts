import { median, quantile } from '../../statistics'
import { addScaled, distance, dot, normalize, subtract, type Vec3 } from '../../volume/vec3'
import { courseFrom, lengthOf, linkAfter, radiusOf, ramp, stretchOf } from './course'
import type { Link } from './link'

/** Where the aorta divides: the place in its course, and the first link of each limb. */
export interface AorticFork {
  readonly at: number
  readonly limbs: readonly [Link, Link]
  /** From 0 to 1. */
  readonly likeness: number
}

/** A limb's width is taken between these distances from the fork, and the trunk's between these before it. */
const LIMB_MM = [8, 70] as const
const TRUNK_MM = [5, 70] as const
/** The limbs of a stent graft may run side by side for this long before they part. */
const PARTING_MM = 130
/** A wider trunk is an aneurysm, which says nothing of how wide its limbs should be. */
const HEALTHY_RADIUS_MM = 11
const LEAST_LIKENESS = 0.25

/**
 * The place where a course divides as only the aorta does: into two like vessels, both narrower than it, that go on
 * in its direction and part ever more to the left and the right, as the cava beside it does not. `across` points to one side of the body, if that is known.
 */
export function findFork(
  course: readonly Link[],
  trunkBefore: (at: number) => Link[],
  tissue: number,
  across?: Vec3
): AorticFork | undefined {
  const forks = course.slice(0, -1).flatMap((link, at) =>
    link.children
      .filter((child) => child !== course[at + 1])
      .map((child): AorticFork => {
        const trunk = trunkBefore(at).filter(({ alongMm }) => link.alongMm - alongMm <= TRUNK_MM[1])
        const likeness = likenessOf(
          trunk,
          [link, ...course.slice(at + 1)],
          [link, ...courseFrom(child)],
          tissue,
          across
        )
        return { at, limbs: [course[at + 1], child], likeness }
      })
  )
  return forks.filter(({ likeness }) => likeness > LEAST_LIKENESS).sort((a, b) => b.likeness - a.likeness)[0]
}

function likenessOf(trunk: readonly Link[], one: Link[], other: Link[], tissue: number, across?: Vec3): number {
  const limbs = [one, other]
  const commonMm = Math.min(...limbs.map(lengthOf), PARTING_MM)
  if (commonMm < 2 * LIMB_MM[0]) return 0
  const [narrowMm, wideMm] = limbs
    .map((limb) =>
      quantile(
        stretchOf(limb, ...LIMB_MM).map(({ radiusMm }) => radiusMm),
        0.4
      )
    )
    .sort((a, b) => a - b)
  const trunkMm = Math.max(radiusOf(trunk), radiusOf(trunk.slice(-4)))
  const { centre } = one[0]
  const down = trunk.length > 3 ? normalize(subtract(centre, trunk[0].centre)) : one[0].axis
  const ends = limbs.map((limb) => linkAfter(limb, commonMm).centre)
  const apart = subtract(ends[0], ends[1])
  const sideways = normalize(addScaled(apart, down, -dot(apart, down)))
  const onward = Math.min(...ends.map((end) => dot(normalize(subtract(end, centre)), down)))
  // Limbs that the scan's edge cuts short are about equally long.
  const isWhole = limbs.every((limb) => limb[limb.length - 1].atEdge && lengthOf(limb) < 2 * commonMm)
  const [oneNear, otherNear] = limbs.map((limb) => linkAfter(limb, commonMm / 3).centre)
  const parting = (distance(ends[0], ends[1]) - distance(oneNear, otherNear)) / commonMm
  const stretches = limbs.map((limb) => stretchOf(limb, LIMB_MM[0], commonMm))
  const [oneContrast, otherContrast] = stretches.map((links) => median(links.map(({ level }) => level - tissue)))
  const traits = [
    ramp(Math.abs(Math.log(oneContrast / otherContrast)), 0.5, 0.2),
    ramp(Math.min(...stretches.map((links) => median(links.map(({ roundness }) => roundness)))), 0.6, 0.8),
    ramp(parting, 0.03, 0.15),
    ramp(narrowMm / wideMm, 0.3, 0.7),
    ramp(narrowMm / Math.min(trunkMm, HEALTHY_RADIUS_MM), 0.2, 0.4),
    0.5 + 0.5 * ramp(wideMm / trunkMm, 1, 0.8),
    ramp(narrowMm / trunkMm, 1.15, 0.85),
    ramp(trunkMm, 4.5, 6.5),
    ramp(onward, 0.1, 0.6),
    ramp(distance(ends[0], ends[1]) - narrowMm - wideMm, 2, 12),
    across ? ramp(Math.abs(dot(sideways, across)), 0.45, 0.85) : 1,
    isWhole ? 1 : ramp(commonMm, 30, 80)
  ]
  return traits.reduce((product, trait) => product * trait) || 0
}
