import { countOf } from '../../../../files/limits'
import { byPlace, gapsOf, LEAST_SLICES, median, oneEach, type PlacedSlice } from '../../../place/depths'
import { MARKS, type Group } from './marks'

/** A slice this many times as thick as the volume's is a projection through several of them. */
const PROJECTION_THICKNESSES = 3
/** A slice continues a volume if its nearest neighbour there is between these many spacings away. */
const FREE_PLACE = [0.75, 2.25]

const kindOf = ({ phaseKeys }: PlacedSlice): unknown => phaseKeys[0]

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
  const distanceMm = (slice: PlacedSlice, to: Group): number =>
    to.reduce((least, { depthMm }) => Math.min(least, Math.abs(depthMm - slice.depthMm)), Infinity)
  // Slices of the volume's own kind may continue it one after the other, each as far on as it is thick.
  const continuing = new Set<PlacedSlice>()
  const reached = [...others]
  const nearestMm = new Map(odd.map((slice) => [slice, distanceMm(slice, others)]))
  for (const [slice, fromVolumeMm] of [...nearestMm].sort((a, b) => a[1] - b[1])) {
    const ownMm = slice.thicknessMm ?? 0
    if (fromVolumeMm < FREE_PLACE[0] * spacingMm || ownMm >= PROJECTION_THICKNESSES * thicknessMm) continue
    const alike = kindOf(slice) === kindOf(main[0])
    const gapMm = alike ? distanceMm(slice, reached) : fromVolumeMm
    if (gapMm > FREE_PLACE[1] * Math.max(spacingMm, alike ? ownMm : 0)) continue
    continuing.add(slice)
    reached.push(slice)
  }
  return odd.filter((slice) => !continuing.has(slice))
}

/** Takes out the odd slice or two: a projection, a test bolus, a slice that was taken again. */
export function withoutStrays(slices: Group): Group {
  return MARKS.reduce((kept, mark) => {
    const parts = mark.part(kept)
    const strays = new Set(parts.length > 1 ? straysAmong(parts, oneEach(kept)) : [])
    return kept.filter((slice) => !strays.has(slice))
  }, slices)
}

/** Between the others, a slice of another kind was edited. At an end, it may as well be a picture of the volume. */
export function oddEndNotices(volume: Group): string[] {
  const usual = kindOf(volume[volume.length >> 1])
  const odd = [volume[0], volume[volume.length - 1]].filter((slice) => kindOf(slice) !== usual)
  if (volume.length < LEAST_SLICES || odd.length === 0) return []
  return [`Kept ${countOf(odd.length, 'slice')} of another image type at the volume's end. It may not belong there.`]
}
