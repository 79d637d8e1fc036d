import { dot, normalize, subtract } from '../../volume/vec3'
import { ramp } from './course'
import type { Link } from './link'

/** A bend is that between chords of this length. */
const ARM_MM = 15
/** Each mm of an aorta adds up to 1 for each of these: lack of roundness, debt, and the cosine of its bend. */
const STRANGE = { roundness: [0.8, 0.55], debtMm: [0, 4], bend: [0.7, 0.1] } as const
/** Each mm also takes `fading` off. A stretch is in doubt where the sum passes `mostMm`, and an end is cut off from `endMm`. */
const STRANGENESS = { fading: 0.5, mostMm: 25, endMm: 12 }

/** The stretches that are for long unlike an aorta, as a way through the heart, a vein or the spine is. */
export function strangeIn(aorta: readonly Link[]): Link[][] {
  const stretches = new Map<number, number>()
  let [first, sumMm, peakMm] = [0, 0, 0]
  for (let n = 1; n < aorta.length; n++) {
    if (sumMm === 0) [first, peakMm] = [n - 1, 0]
    const stepMm = aorta[n].alongMm - aorta[n - 1].alongMm
    sumMm = Math.max(sumMm + stepMm * (strangenessOf(aorta[n], aorta) - STRANGENESS.fading), 0)
    if (sumMm > Math.max(peakMm, STRANGENESS.mostMm)) stretches.set(first, n)
    peakMm = Math.max(peakMm, sumMm)
  }
  return [...stretches].map(([from, to]) => aorta.slice(from, to + 1))
}

/** An aorta without an end that is more unlike one than like it, as when its rings have turned off into a vein or the spine. */
export function withoutStrangeEnd(aorta: readonly Link[]): Link[] {
  let [last, sumMm, peakMm] = [aorta.length - 1, 0, STRANGENESS.endMm]
  for (let n = aorta.length - 1; n > 1; n--) {
    sumMm += (aorta[n].alongMm - aorta[n - 1].alongMm) * (strangenessOf(aorta[n], aorta) - STRANGENESS.fading)
    if (sumMm > peakMm) [last, peakMm] = [n - 1, sumMm]
  }
  return aorta.slice(0, last + 1)
}

function strangenessOf({ centre, alongMm, roundness, debtMm }: Link, aorta: readonly Link[]): number {
  const before = aorta.findLast((link) => link.alongMm <= alongMm - ARM_MM)
  const after = aorta.find((link) => link.alongMm >= alongMm + ARM_MM)
  const bend =
    before && after ? dot(normalize(subtract(centre, before.centre)), normalize(subtract(after.centre, centre))) : 1
  return ramp(roundness, ...STRANGE.roundness) + ramp(debtMm, ...STRANGE.debtMm) + ramp(bend, ...STRANGE.bend)
}
