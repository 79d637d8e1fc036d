import { nearestOnCurve } from '../../volume/curve'
import { anchorsOf } from '../centre/join-legs'
import type { Finding } from '../measure/survey'
import type { Leg } from '../search/rough-path'
import { spansOf, type Span } from './places'

/** Below this the filters saw no tube. */
const LEAST_TUBULARITY = 0.27
/** A sheet, such as a bone's cortex, rates up to this. It has no wall all round. */
const SHEET_TUBULARITY = 0.4
/** A section this many times as long as it is wide, or this many times as wide as the vessel at the points, is suspect. */
const FLAT_RATIO = 2.2
const WIDE_RATIO = 2.5
/** No artery that is not a good tube is wider than this. */
const WIDEST_MM = 45
/** Turning off into a branch leaves a line without good sections for about this many of the parent's radii, up to this width. */
const TAKE_OFF_RADII = 3
const WIDEST_PARENT_MM = 26
/** A shorter stretch is never doubted, and a shorter break does not end one. */
const LEAST_MM = 15
const BREAK_MM = 3

/**
 * Where the line runs through something that is neither a tube to the filters nor one in section: marrow, a chamber, an
 * organ. A `slight` stretch is odd in section alone, as a wide parent vessel is too.
 */
export function findShapeless(
  findings: readonly Finding[],
  radiiMm: readonly number[],
  legs: readonly Leg[],
  stepMm: number
): { clear: Span[]; slight: Span[] } {
  const rough = legs.flatMap(({ path }) => path.points)
  const tubularity = legs.flatMap(({ path }) => path.tubularity ?? [])
  const pointsMm = 2 * Math.max(...anchorsOf(legs).map((anchor) => anchor.radiusMm))
  const isOdd = findings.map(({ section, plane }) => {
    if (typeof section === 'string') return section === 'no wall'
    const { leastDiameterMm: least, greatestDiameterMm: greatest } = section
    return greatest > FLAT_RATIO * least + plane.voxelMm || least > Math.min(WIDE_RATIO * pointsMm, WIDEST_MM)
  })
  const isShapeless = findings.map(({ section, plane }, n) => {
    const least = section === 'no wall' ? SHEET_TUBULARITY : LEAST_TUBULARITY
    return isOdd[n] && tubularity[nearestOnCurve(rough, plane.centre).segment] < least
  })
  const [slight, shapeless] = [isOdd, isShapeless].map((flags) =>
    spansOf(flags, BREAK_MM / stepMm).filter(([first, last]) => (last - first) * stepMm > LEAST_MM)
  )
  const clear = shapeless.filter(([first, last]) => {
    const parentMm = Math.min(Math.max(...radiiMm.slice(Math.max(first - 1, 0), last + 2)), WIDEST_PARENT_MM / 2)
    return (last - first) * stepMm > TAKE_OFF_RADII * parentMm
  })
  return { clear, slight }
}
