import type { Route } from '../../protocol/route'
import { clamp, median } from '../../statistics'
import { arcLengths, nearestOnCurve, pointAlong, resample, type Curve } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { smoothCurve } from '../../volume/smooth-curve'
import { distance, dot, normalize, subtract } from '../../volume/vec3'
import { doubtOver, withDoubts } from '../aorta/doubted'
import { centreLeg, joinLegs } from '../centre/join-legs'
import { checkRoute } from '../check/checked-route'
import type { Anchor } from '../learn/anchor'
import { ceilingOver } from '../learn/lumen'
import { surroundingsOf } from '../learn/surroundings'
import { surveyCourse } from '../measure/survey'
import type { SearchContext } from '../search/context'
import { radiusAlong, type Knot } from './skeleton'

/** The knots are nearly central already. */
const CENTRING_ROUNDS = 2
/** The lumen at each end of a branch is learnt from so many knots. */
const END_KNOTS = 8
/** Directions at a take-off are those of chords of this length. */
const TAKE_OFF_ARM_MM = 10

/** A branch as a measured route, and how far along that it leaves its parent's lumen. */
export interface Measured {
  readonly route: Route
  readonly mouthMm: number
}

/** Centres and measures the knots of one vessel. With a parent, the first knot is that parent's. */
export function measureChain(
  context: SearchContext,
  knots: readonly Knot[],
  parent: Route | undefined,
  tick: () => void
): Measured | null {
  const [first] = knots
  const isOwn = (knot: Knot): boolean => !knot.inParent && distance(knot.point, first.point) > first.radiusMm
  const own = parent ? knots.slice(Math.max(knots.findIndex(isOwn), 1)) : knots
  if (own.length < 3) return null
  const [from, to] = [anchorOn(context, own, 'The start'), anchorOn(context, own.toReversed(), 'The tip')]
  const cost = knots.slice(1).reduce((sum, knot) => sum + knot.cost, 0)
  const leg = centreLeg(
    context,
    { from, to, path: { points: own.map(({ point }) => point), cost, exact: true } },
    { rounds: CENTRING_ROUNDS, progress: tick }
  )
  if (leg.middle.points.length < 3) return null

  const stem = parent ? stemFrom(parent.points, first.point, leg.middle.points) : []
  const stemmed = <T>(values: readonly T[]): T[] => [...stem.map(() => values[0]), ...values]
  const { points, radiiMm, expected } = leg.middle
  const middle = { points: [...stem, ...points], radiiMm: stemmed(radiiMm), expected: stemmed(expected) }
  const start = parent ? { ...from, point: middle.points[0], centre: middle.points[0], radiusMm: first.radiusMm } : from
  const course = joinLegs(context, [{ ...leg, from: start, middle }], [])
  const route = checkRoute(context, course, surveyCourse(context.sampler, course, tick))
  const mouthMm = arcLengths(middle.points)[stem.length]
  return {
    route: marked(
      route,
      mouthMm,
      own.filter(({ doubted }) => doubted)
    ),
    mouthMm
  }
}

/** What the first knots teach of the lumen. */
function anchorOn({ sampler }: SearchContext, knots: readonly Knot[], name: string): Anchor {
  const near = knots.slice(0, END_KNOTS)
  const { point } = near[0]
  const { background, noise } = surroundingsOf(sampler, point)
  const level = median(near.map((knot) => knot.level))
  const lumen = { level, background, noise, ceiling: ceilingOver(level, background, noise) }
  const axis = normalize(subtract(near[near.length - 1].point, point))
  return { point, name, inVessel: true, centre: point, axis, radiusMm: radiusAlong(near), lumen }
}

/** The points from a parent's centreline, level with `near`, up to a branch's own first one. */
function stemFrom(parent: Curve, near: PointLps, own: Curve): PointLps[] {
  const root = parent[nearestOnCurve(parent, near).segment]
  const stem = resample([root, own[0]], distance(own[0], own[1])).slice(0, -1)
  const rounded = smoothCurve([...stem, ...own.slice(0, stem.length)], () => stem.length / 4 + 1)
  return stem.map((point, n) => (n === 0 ? point : rounded[n]))
}

/** The route with its stem left out of the diameters, and with the tree's own doubts. */
function marked(route: Route, mouthMm: number, doubted: readonly Knot[]): Route {
  const added: Route['doubts'] = []
  for (const { point } of doubted) {
    const [last, doubt] = [added.at(-1), doubtOver(route, [point])]
    if (last && doubt.fromMm <= last.toMm) last.toMm = Math.max(last.toMm, doubt.toMm)
    else added.push(doubt)
  }
  const stations = route.stations.map((station) => ({
    ...station,
    ...(station.alongMm < mouthMm && { section: null, atFork: true as const })
  }))
  const warnings = added.map(
    ({ fromMm, toMm }) =>
      `From ${fromMm.toFixed(0)} to ${toMm.toFixed(0)} mm the branch changes as if it had passed into another vessel. ` +
      'Check it, and cut it off if so.'
  )
  return withDoubts({ ...route, stations }, added, warnings)
}

/** Where a branch leaves its parent, and the angle between its first stretch beyond the mouth and the parent's onward course. */
export function takeOff(parent: Route, { route, mouthMm }: Measured): { parentAtMm: number; takeOffDeg: number } {
  const { segment, share } = nearestOnCurve(parent.points, route.points[0])
  const parentAtMm = parent.stations[segment + Math.round(share)].alongMm
  const [onward, away] = [armOf(parent, parentAtMm), armOf(route, mouthMm)]
  return { parentAtMm, takeOffDeg: (Math.acos(clamp(dot(onward, away), -1, 1)) * 180) / Math.PI }
}

function armOf({ points, stations, lengthMm }: Route, atMm: number): PointLps {
  const lengths = stations.map(({ alongMm }) => alongMm)
  const fromMm = Math.min(atMm, Math.max(lengthMm - TAKE_OFF_ARM_MM, 0))
  return normalize(subtract(pointAlong(points, lengths, fromMm + TAKE_OFF_ARM_MM), pointAlong(points, lengths, fromMm)))
}
