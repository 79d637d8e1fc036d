import { InputError } from '../../errors'
import type { Monitor } from '../../monitor'
import { readAnatomy, type Anatomy } from './anatomy'
import type { Blood } from './blood'
import { lengthOf, radiusOf, straightnessOf } from './course'
import { follow } from './follow'
import type { Link } from './link'
import { findSeeds } from './seeds'
import { aortaAmong, findTrunks, type Trunk } from './trunk'

const STAGE = 'Finding the aorta'
/** Narrow enough for a diseased iliac. The count bounds the time that the heart and the organs can take. */
const WITH_BRANCHES = { leastRadiusMm: 1.7, mostLinks: 1000, leaps: true }
/** The least merit of a trunk that forks, that crosses a thin scan from edge to edge, that does neither, and that is like a vein. */
const LEAST_MERIT_MM = { forked: 5, slab: 15, plain: 25, likeCava: 80 }
/** The cava is dimmer than this below the kidneys, and flattened. */
const CAVA = { hu: 140, roundness: 0.85 }
/** An iliac can be as wide as the first, and a carotid as the second. No artery but the aorta is as wide as the third. */
const ILIAC_RADIUS_MM = 7
const LEAST_RADIUS_MM = 6
const SLAB_RADIUS_MM = 8
/** A fork counts for the aorta if both limbs are this long. */
const SURE_LIMB_MM = 50
/** Without an arch, a course whose chord is less than this share of its length has gone up one iliac and down the other. */
const LEAST_STRAIGHTNESS = 0.5
/** Without an arch or a fork, a less round trunk may be the spine, whose shell only CT shows. */
const LEAST_ROUNDNESS = 0.77

/** The aorta's course as rings, without a route. Nothing if the scan shows none. */
export function locateAorta(blood: Blood, monitor: Monitor): Anatomy | undefined {
  const seeds = findSeeds(blood, (fraction) => monitor.progress(STAGE, 0.4 * fraction))
  const trunks = findTrunks(blood, seeds, (fraction) => monitor.progress(STAGE, 0.4 + 0.4 * fraction))
  const trunk = aortaAmong(blood, trunks)
  if (!trunk) return undefined
  let links = 0
  const tick = (): void => monitor.progress(STAGE, 0.8 + 0.2 * Math.min(links++ / WITH_BRANCHES.mostLinks, 1))
  const roots = follow(blood, trunk.seed, WITH_BRANCHES, tick)
  let anatomy = readAnatomy(blood, trunk, roots)
  // With only a stump of aorta in the scan, the seed is in an iliac, and a fork shows only from above.
  if (!anatomy.arch && !anatomy.iliacs && radiusOf(anatomy.aorta) < ILIAC_RADIUS_MM) {
    const fromAbove = readAnatomy(blood, trunk, follow(blood, widestIn(roots), WITH_BRANCHES, tick))
    if (fromAbove.iliacs) anatomy = fromAbove
  }
  return isAorta(blood, trunk, anatomy) ? anatomy : undefined
}

function widestIn(roots: readonly Link[]): Link {
  const links = [...roots]
  for (const { children } of links) links.push(...children)
  const worth = ({ radiusMm, roundness }: Link): number => radiusMm * roundness ** 2
  return links.reduce((a, b) => (worth(b) > worth(a) ? b : a))
}

/** The less of the aorta's own shape a vessel shows, the longer and the wider it must be. */
function isAorta(
  { isCt, sampler }: Blood,
  { meritMm, level, roundness, isAdrift }: Trunk,
  { aorta, arch, iliacs }: Anatomy
): boolean {
  const mayBeCava = isCt && !arch && level < sampler.water + CAVA.hu && roundness < CAVA.roundness
  if (mayBeCava) return meritMm > LEAST_MERIT_MM.likeCava
  if (iliacs?.every((limb) => lengthOf(limb) > SURE_LIMB_MM)) return meritMm > LEAST_MERIT_MM.forked
  if (isAdrift || (!arch && (straightnessOf(aorta) < LEAST_STRAIGHTNESS || roundness < LEAST_ROUNDNESS))) return false
  const widestMm = Math.max(...aorta.map((_, n) => radiusOf(aorta.slice(Math.max(n - 3, 0), n + 4))))
  const isSlab = aorta[0].atEdge && aorta[aorta.length - 1].atEdge && radiusOf(aorta) > SLAB_RADIUS_MM
  return widestMm > LEAST_RADIUS_MM && meritMm > (isSlab ? LEAST_MERIT_MM.slab : LEAST_MERIT_MM.plain)
}

export function noAorta(): InputError {
  return new InputError(
    'No aorta was found: the scan shows no long, round vessel of its width that is filled with contrast. ' +
      'It may be of another part of the body, or without contrast. Give the points yourself.'
  )
}
