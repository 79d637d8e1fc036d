import { distance } from '../../volume/vec3'
import type { Anatomy } from './anatomy'
import { lengthOf, mirrored, radiusOf, stretchOf } from './course'
import { FEMORAL_MM } from './iliac'
import type { Link } from './link'
import { strangeIn } from './strange'

/** What the user should check in a finding. */
export interface Caution {
  readonly text: string
  /** The rings that may be wrong, or beyond which the vessel was lost. None if it is about the whole finding. */
  readonly links: readonly Link[]
}

/** A limb that has come this share of the way to the femoral artery is past the end of the internal iliac. */
const SURE_SHARE = 0.8
/** An aorta whose last stretch has less than this share of its radius, and less than this radius, has become an iliac. */
const NARROW_END = { lengthMm: 50, share: 0.62, radiusMm: 5.5 }
/** The root lies 5 cm or more below the top of the arch, so a start that is less than this below it is not just above the root. */
const LEAST_BELOW_ARCH_MM = 30
/** So much of a lost end is in doubt. */
const END_MM = 15

export function cautionsOn(anatomy: Anatomy, unoriented: boolean): Caution[] {
  const { aorta, iliacs, arch, belowArchMm = 0, pastFaintFork, liesAsFiled } = anatomy
  const cause = unoriented
    ? 'The file does not say how the patient lies'
    : 'The aorta does not lie as the file’s patient space says'
  const isTrusted = liesAsFiled && !unoriented
  const isLost = (links: readonly Link[]): boolean => !links[links.length - 1].atEdge
  const lostLimbs = (iliacs ?? []).map(
    (limb, side) =>
      isLost(limb) &&
      distance(limb[0].centre, limb[limb.length - 1].centre) < SURE_SHARE * FEMORAL_MM && {
        text:
          `The ${['right', 'left'][side]} iliac could not be followed to the groin or the scan’s edge: it may be ` +
          'occluded, or the route may have taken the internal iliac. Check its end.',
        links: endOf(limb, END_MM)
      }
  )
  return [
    !isTrusted &&
      iliacs && { text: `${cause}, so the right and the left iliac may be swapped. Check the sides.`, links: [] },
    !isTrusted &&
      !iliacs &&
      !arch && { text: `${cause}, so the route may run against the flow. Check its direction.`, links: [] },
    belowArchMm < LEAST_BELOW_ARCH_MM &&
      !aorta[0].atEdge && {
        text: 'The aorta could not be followed up to its root or the scan’s edge. Check the start.',
        links: stretchOf(aorta, 0, END_MM)
      },
    !iliacs &&
      isLost(aorta) && {
        text: 'The aorta could not be followed down to its fork or the scan’s edge. Check the end.',
        links: endOf(aorta, END_MM)
      },
    !iliacs &&
      endsNarrow(aorta) && {
        text: 'The route ends in a vessel as narrow as an iliac, but no fork was found: the other iliac may be occluded. Check the end.',
        links: endOf(aorta, NARROW_END.lengthMm)
      },
    pastFaintFork && {
      text: `The aorta may fork ${(pastFaintFork[0].alongMm - aorta[0].alongMm).toFixed(0)} mm from the start, so the route may go on in one iliac. Check its end.`,
      links: pastFaintFork
    },
    ...strangeIn(aorta).map((links) => ({
      text: `For ${lengthOf(links).toFixed(0)} mm, from ${(links[0].alongMm - aorta[0].alongMm).toFixed(0)} mm on, the aorta was hard to tell from what lies round it. Check the course there.`,
      links
    })),
    ...lostLimbs
  ].filter((caution) => typeof caution === 'object')
}

function endOf(links: readonly Link[], mm: number): Link[] {
  return links.slice(-stretchOf(mirrored(links), 0, mm).length)
}

function endsNarrow(aorta: readonly Link[]): boolean {
  const endMm = radiusOf(endOf(aorta, NARROW_END.lengthMm))
  return endMm < NARROW_END.radiusMm && endMm < NARROW_END.share * radiusOf(stretchOf(aorta, 0, lengthOf(aorta) / 2))
}
