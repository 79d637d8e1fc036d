import { median, quantile } from '../../statistics'
import { addScaled, distance, dot, norm, normalize, subtract, type Vec3 } from '../../volume/vec3'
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
/** The forks of the test scans have 0.9 or more, and no branch or vein beside them has this. */
export const SURE_LIKENESS = 0.35
/** Thick slices can bring a true fork down to this. Branches seldom reach it. */
const LEAST_LIKENESS = 0.15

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

/** The product of the traits of the aorta's fork, each from 0 to 1. Both limbs begin with the last ring of the trunk. */
function likenessOf(trunk: readonly Link[], one: Link[], other: Link[], tissue: number, across?: Vec3): number {
  const limbs = [one, other]
  const commonMm = Math.min(...limbs.map(lengthOf), PARTING_MM)
  if (commonMm < 2 * LIMB_MM[0]) return 0
  // Limbs that the scan's edge cuts short are about equally long.
  const isWhole = limbs.every((limb) => limb[limb.length - 1].atEdge && lengthOf(limb) < 2 * commonMm)
  const traits = [
    isWhole ? 1 : ramp(commonMm, 30, 80),
    ...widthTraits(trunk, limbs, commonMm),
    ...lumenTraits(
      limbs.map((limb) => stretchOf(limb, LIMB_MM[0], commonMm)),
      tissue
    ),
    ...courseTraits(trunk, limbs, commonMm, across)
  ]
  return traits.reduce((product, trait) => product * trait) || 0
}

/** A trait that disease can take away, so that its lack alone does not rule a fork out. */
const mostly = (trait: number): number => 0.45 + 0.55 * trait

function widthTraits(trunk: readonly Link[], limbs: readonly Link[][], commonMm: number): number[] {
  const radiiMm = limbs.map((limb) =>
    quantile(
      stretchOf(limb, ...LIMB_MM).map(({ radiusMm }) => radiusMm),
      0.4
    )
  )
  const [narrowMm, wideMm] = [Math.min(...radiiMm), Math.max(...radiiMm)]
  const trunkMm = Math.max(radiusOf(trunk), radiusOf(trunk.slice(-4)))
  const farMm = Math.max(...limbs.map((limb) => radiusOf(stretchOf(limb, commonMm / 2, commonMm))))
  return Object.values({
    ofAnAorta: ramp(trunkMm, 4.5, 6.5),
    alike: ramp(narrowMm / wideMm, 0.35, 0.75),
    noSmallBranch: ramp(narrowMm / Math.min(trunkMm, HEALTHY_RADIUS_MM), 0.2, 0.4),
    oneNarrower: ramp(narrowMm / trunkMm, 1.15, 0.85),
    bothNarrower: mostly(ramp(wideMm / trunkMm, 1, 0.8)),
    neitherStaysAnAorta: mostly(ramp(farMm, 8, 6.5))
  })
}

function lumenTraits(stretches: readonly Link[][], tissue: number): number[] {
  const middles = (key: 'level' | 'roundness' | 'debtMm'): number[] =>
    stretches.map((links) => median(links.map((link) => link[key])))
  const [one, other] = middles('level')
  return Object.values({
    equallyBright: ramp(Math.abs(Math.log((one - tissue) / (other - tissue))), 0.5, 0.2),
    round: ramp(Math.min(...middles('roundness')), 0.6, 0.8),
    unbroken: mostly(ramp(Math.max(...middles('debtMm')), 3, 0.5))
  })
}

function courseTraits(trunk: readonly Link[], limbs: readonly Link[][], commonMm: number, across?: Vec3): number[] {
  const [fork] = limbs[0]
  const down = trunk.length > 3 ? normalize(subtract(fork.centre, trunk[0].centre)) : fork.axis
  const [near, far] = [commonMm / 3, commonMm].map((mm) => limbs.map((limb) => linkAfter(limb, mm)))
  const apart = subtract(far[0].centre, far[1].centre)
  const sideways = normalize(addScaled(apart, down, -dot(apart, down)))
  return Object.values({
    onward: ramp(Math.min(...far.map(({ centre }) => dot(normalize(subtract(centre, fork.centre)), down))), 0.1, 0.6),
    parting: ramp((norm(apart) - distance(near[0].centre, near[1].centre)) / commonMm, 0.03, 0.15),
    parted: ramp(norm(apart) - far[0].radiusMm - far[1].radiusMm, 2, 12),
    toBothSides: across ? ramp(Math.abs(dot(sideways, across)), 0.45, 0.85) : 1
  })
}
