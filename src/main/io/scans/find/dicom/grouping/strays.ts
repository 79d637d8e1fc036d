import { byPlace, gapsOf, LEAST_SLICES, median, oneEach, type PlacedSlice } from '../../../place/depths'
import { MARKS, type Group } from './marks'

/** A slice this many times as thick as the volume's is a projection through several of them. */
const PROJECTION_THICKNESSES = 3
/** A slice continues a volume if its nearest neighbour there is between these many spacings away. */
const FREE_PLACE = [0.75, 2.25]

/** The slices in small parts that have no free place in the one part that makes most of the volume. */
function straysAmong(parts: readonly Group[], places: Group): PlacedSlice[] {
  const stacks = parts.map(oneEach)
  const main = stacks.reduce((a, b) => (b.length > a.length ? b : a))
  if (main.length < LEAST_SLICES || main.length <= places.length / 2) return []
  const odd = parts.filter((_, n) => stacks[n].length < LEAST_SLICES).flat()
  // So many are a scan of their own, taken slice by slice.
  if (odd.length === 0 || byPlace(odd).length > Math.max(LEAST_SLICES - 1, main.length / 4)) return []
  const others = stacks.filter((stack) => stack.length >= LEAST_SLICES).flat()
  const spacingMm = gapsOf(main).reduce((least, gap) => Math.min(least, gap), median(gapsOf(places)))
  const { thicknessMm = Infinity } = main[main.length >> 1]
  return odd.filter((slice) => {
    const nearestMm = others.reduce(
      (least, { depthMm }) => Math.min(least, Math.abs(depthMm - slice.depthMm)),
      Infinity
    )
    const thick = (slice.thicknessMm ?? 0) >= PROJECTION_THICKNESSES * thicknessMm
    const unlike = slice.phaseKeys[0] !== main[0].phaseKeys[0]
    return nearestMm < FREE_PLACE[0] * spacingMm || (unlike && (thick || nearestMm > FREE_PLACE[1] * spacingMm))
  })
}

/** Takes out the odd slice or two: a projection, a test bolus, a slice that was taken again. */
export function withoutStrays(slices: Group): Group {
  return MARKS.reduce((kept, mark) => {
    const parts = mark.part(kept)
    const strays = new Set(parts.length > 1 ? straysAmong(parts, oneEach(kept)) : [])
    return kept.filter((slice) => !strays.has(slice))
  }, slices)
}
