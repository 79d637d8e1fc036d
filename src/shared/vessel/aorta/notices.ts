import { distance } from '../../volume/vec3'
import type { Anatomy } from './anatomy'
import { lengthOf, mirrored, radiusOf, stretchOf } from './course'
import type { Link } from './link'
import { FEMORAL_MM } from './iliac'

/** A limb that has come this share of the way to the femoral artery is past the end of the internal iliac. */
const SURE_SHARE = 0.8

/** An aorta whose last stretch has less than this share of its radius, and less than this radius, has become an iliac. */
const NARROW_END = { lengthMm: 50, share: 0.62, radiusMm: 5.5 }

function endsNarrow(aorta: readonly Link[]): boolean {
  const endMm = radiusOf(stretchOf(mirrored(aorta), 0, NARROW_END.lengthMm))
  return endMm < NARROW_END.radiusMm && endMm < NARROW_END.share * radiusOf(stretchOf(aorta, 0, lengthOf(aorta) / 2))
}

/** What the user should check in a finding. */
export function noticesOn({ aorta, iliacs, arch, liesAsFiled }: Anatomy, unoriented: boolean): string[] {
  const cause = unoriented
    ? 'The file does not say how the patient lies'
    : 'The aorta does not lie as the file’s patient space says'
  const isTrusted = liesAsFiled && !unoriented
  const isLost = (links: readonly Link[]): boolean => !links[links.length - 1].atEdge
  const lost = (iliacs ?? []).flatMap((limb, side) =>
    isLost(limb) && distance(limb[0].centre, limb[limb.length - 1].centre) < SURE_SHARE * FEMORAL_MM
      ? [['right', 'left'][side]]
      : []
  )
  return [
    !isTrusted && iliacs && `${cause}, so the right and the left iliac may be swapped. Check the sides.`,
    !isTrusted && !iliacs && !arch && `${cause}, so the route may run against the flow. Check its direction.`,
    !arch && !aorta[0].atEdge && 'The aorta could not be followed up to its root or the scan’s edge. Check the start.',
    !iliacs && isLost(aorta) && 'The aorta could not be followed down to its fork or the scan’s edge. Check the end.',
    !iliacs &&
      endsNarrow(aorta) &&
      'The route ends in a vessel as narrow as an iliac, but no fork was found: the other iliac may be occluded. Check the end.',
    ...lost.map(
      (side) =>
        `The ${side} iliac could not be followed to the groin or the scan’s edge: it may be occluded, or the route may have taken the internal iliac. Check its end.`
    )
  ].filter((notice) => typeof notice === 'string')
}
