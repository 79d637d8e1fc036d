import type { LumenSection, Measures, Route } from '../../protocol/route'
import { cross, distance, dot, norm, subtract } from '../../volume/vec3'
import { pointAlong, type Curve } from '../../volume/curve'

/** The length, along the route, of each of the two arms between which angulation is measured. */
export const ANGULATION_ARM_MM = 15

/** Stations this close to an end of the stretch count as inside it. */
const SLACK_MM = 1e-6

/**
 * The measures of the stretch between two places along a route, given in either order and held to its ends.
 * `MEASURE_DEFINITIONS` defines each. It reads only the stations, so it is quick enough to follow a drag.
 */
export function measureStretch(route: Pick<Route, 'points' | 'stations'>, fromMm: number, toMm: number): Measures {
  const { points, stations } = route
  const lengths = stations.map((station) => station.alongMm)
  const held = (placeMm: number): number => Math.min(Math.max(placeMm, 0), lengths[lengths.length - 1])
  const [firstMm, lastMm] = [held(Math.min(fromMm, toMm)), held(Math.max(fromMm, toMm))]
  const inside = stations.filter(({ alongMm }) => alongMm >= firstMm - SLACK_MM && alongMm <= lastMm + SLACK_MM)
  const sections = inside.flatMap(({ alongMm, section, atFork }) => (section ? [{ alongMm, section, atFork }] : []))
  const plain = sections.filter(({ atFork }) => !atFork)
  const chordMm = distance(pointAlong(points, lengths, firstMm), pointAlong(points, lengths, lastMm))
  const curvatures = inside.map((station) => station.curvaturePerMm)

  /** The first section with the least (`sign` -1) or the greatest (1) of a measure. */
  const extreme = (
    sign: 1 | -1,
    measure: (section: LumenSection, atFork?: true) => number | null
  ): { value: number; atMm: number } | null => {
    let best: { value: number; atMm: number } | null = null
    for (const { alongMm, section, atFork } of sections) {
      const value = measure(section, atFork)
      if (value !== null && (!best || sign * value > sign * best.value)) best = { value, atMm: alongMm }
    }
    return best
  }
  const narrowest = extreme(-1, (section) => section.leastDiameterMm)
  // A branch widens a section one way only, and an aneurysm every way.
  const widest = extreme(1, (section, atFork) => (atFork ? section.leastDiameterMm : section.greatestDiameterMm))
  const calcium = extreme(1, (section) => section.calciumDeg)

  return {
    lengthMm: lastMm - firstMm,
    chordMm,
    tortuosity: chordMm > SLACK_MM ? Math.max(1, (lastMm - firstMm) / chordMm) : null,
    meanCurvaturePerMm: mean(curvatures) ?? 0,
    maxCurvaturePerMm: curvatures.reduce((a, b) => Math.max(a, b), 0),
    angulation: greatestAngulation(points, lengths, firstMm, lastMm),
    minDiameterMm: narrowest?.value ?? null,
    minDiameterAtMm: narrowest?.atMm ?? null,
    minDiameterPoint: narrowest ? pointAlong(points, lengths, narrowest.atMm) : null,
    maxDiameterMm: widest?.value ?? null,
    maxDiameterAtMm: widest?.atMm ?? null,
    maxDiameterPoint: widest ? pointAlong(points, lengths, widest.atMm) : null,
    meanEquivalentDiameterMm: mean(
      (plain.length > 0 ? plain : sections).map(({ section }) => section.equivalentDiameterMm)
    ),
    minAreaMm2: extreme(-1, (section) => section.areaMm2)?.value ?? null,
    maxCalciumDeg: calcium?.value ?? null,
    maxCalciumAtMm: calcium && calcium.value > 0 ? calcium.atMm : null,
    doubtedMm: inside.reduce(
      (sum, { doubted, alongMm }, n) => sum + (doubted && inside[n - 1]?.doubted ? alongMm - inside[n - 1].alongMm : 0),
      0
    )
  }
}

function mean(values: readonly number[]): number | null {
  return values.length > 0 ? values.reduce((a, b) => a + b, 0) / values.length : null
}

/** The greatest angle between p(s) - p(s - arm) and p(s + arm) - p(s), with both arms inside the stretch. */
function greatestAngulation(
  curve: Curve,
  lengths: readonly number[],
  firstMm: number,
  lastMm: number
): Measures['angulation'] {
  const armMm = ANGULATION_ARM_MM
  if (lastMm - firstMm < 2 * armMm - SLACK_MM) return null
  const between = lengths.filter((atMm) => atMm > firstMm + armMm && atMm < lastMm - armMm)
  return [firstMm + armMm, ...between, lastMm - armMm]
    .map((atMm) => {
      const corner = pointAlong(curve, lengths, atMm)
      const arriving = subtract(corner, pointAlong(curve, lengths, atMm - armMm))
      const leaving = subtract(pointAlong(curve, lengths, atMm + armMm), corner)
      const degrees = (Math.atan2(norm(cross(arriving, leaving)), dot(arriving, leaving)) * 180) / Math.PI
      return { degrees, atMm, armMm }
    })
    .reduce((greatest, next) => (next.degrees > greatest.degrees ? next : greatest))
}
