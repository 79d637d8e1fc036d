import type { Fork, Station } from '../../protocol/route'
import { runningMedian, runsOf } from '../../statistics'
import { nearestOnCurve, type Curve } from '../../volume/curve'
import type { SideBranch } from '../search/rough-path'

/** A branch's axis has left the route's once it is this share of the radius away. */
const PARTED_SHARE = 0.4
/** A mouth flares, so it reaches this many of its branch's radii either way. */
const MOUTH_RADII = 1.2
/** Beyond that, a fork still takes in sections whose greatest diameter is this many times their least, for up to a radius. */
const OVAL_RATIO = 1.3
/** A branch goes on for at least this far beyond the wall. */
const LEAST_BRANCH_MM = 2
/** Mouths closer than this along the route are one fork. */
const SAME_FORK_MM = 4
/** The route's radius is the median of so many stations either way. */
const STEADYING_STATIONS = 4

/** Where the branches open into a route, in order. */
export function findForks(points: Curve, stations: readonly Station[], branches: readonly SideBranch[]): Fork[] {
  const radiiMm = runningMedian(
    stations.map(({ section }) => (section?.leastDiameterMm ?? NaN) / 2),
    STEADYING_STATIONS
  )
  const forks: Fork[] = []
  const mouths = branches.flatMap((branch) => mouthOf(points, stations, radiiMm, branch) ?? [])
  for (const fork of mouths.sort((a, b) => a.atMm - b.atMm)) {
    const last = forks.at(-1)
    if (!last || fork.atMm - last.atMm > SAME_FORK_MM) forks.push(fork)
    else Object.assign(last, { fromMm: Math.min(last.fromMm, fork.fromMm), toMm: Math.max(last.toMm, fork.toMm) })
  }
  return forks
}

/** Null for the route's own vessel beyond its ends, and for a mere bulge. */
function mouthOf(
  points: Curve,
  stations: readonly Station[],
  radiiMm: readonly number[],
  branch: SideBranch
): Fork | null {
  const way = branch.points.map((point) => {
    const { segment, share, distanceMm } = nearestOnCurve(points, point)
    const station = segment + Math.round(share)
    return { station, distanceMm, radiusMm: radiiMm[station] || 0 }
  })
  const mouth = way.find(({ distanceMm, radiusMm }) => distanceMm > radiusMm)
  const tip = way[way.length - 1]
  if (!mouth || tip.distanceMm < tip.radiusMm + LEAST_BRANCH_MM) return null
  if (mouth.station === 0 || mouth.station === points.length - 1) return null

  const joined = way.filter(
    ({ distanceMm, radiusMm }) => distanceMm > PARTED_SHARE * radiusMm && distanceMm < radiusMm + branch.radiusMm
  )
  const places = [mouth, ...joined].map(({ station }) => stations[station].alongMm)
  const reachMm = MOUTH_RADII * branch.radiusMm
  const edge = (atMm: number, step: 1 | -1): number => {
    let n = mouth.station
    for (let next = stations[n + step]; next; next = stations[(n += step) + step]) {
      const beyondMm = step * (next.alongMm - atMm)
      if (beyondMm > 0 && (beyondMm > mouth.radiusMm || isRound(next))) break
    }
    return stations[n].alongMm
  }
  return {
    atMm: stations[mouth.station].alongMm,
    fromMm: edge(Math.min(...places) - reachMm, -1),
    toMm: edge(Math.max(...places) + reachMm, 1),
    point: points[mouth.station]
  }
}

const isRound = ({ section }: Station): boolean =>
  section !== null && section.greatestDiameterMm < OVAL_RATIO * section.leastDiameterMm

/**
 * Whether each station's section opens into another vessel. One that is narrower than the route on both sides of the
 * fork does not: that is a stenosis at the mouth, and must count.
 */
export function areAtForks(stations: readonly Station[], forks: readonly Fork[]): boolean[] {
  const within = stations.map(({ alongMm }) => forks.some(({ fromMm, toMm }) => alongMm >= fromMm && alongMm <= toMm))
  for (const [first, last] of runsOf(within)) {
    const widthsMm = [first - 1, last + 1].flatMap((n) => stations[n]?.section?.greatestDiameterMm ?? [])
    const narrowerMm = widthsMm.length > 0 ? Math.min(...widthsMm) : 0
    for (let n = first; n <= last; n++) within[n] = (stations[n].section?.greatestDiameterMm ?? Infinity) > narrowerMm
  }
  return within
}
