import type { PointLps } from '../../volume/grid'
import { addScaled, distance, dot, lerp, normalize, subtract, type Vec3 } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { arcLengths, indexBefore, pointAlong, resample, tangentAt, type Curve } from '../../volume/curve'
import { ceilingOver, contrastOf, leastContrast, type Lumen } from '../learn/lumen'
import { fitMiddle, fitOval } from '../learn/circle-fit'
import { castRays, levelIn, planeAt, pointIn, type Plane } from '../learn/plane'
import type { Sampler } from '../learn/sampler'
import type { Leg } from '../search/rough-path'
import { areOnLeash } from './leash'
import { smoothCurve } from '../../volume/smooth-curve'
import { clamp, runningMedian } from '../../statistics'

/** A line along the middle of a vessel, with what is known of the vessel at each of its points. */
export interface Centreline {
  readonly points: PointLps[]
  readonly radiiMm: number[]
  /** The lumen that the user's points lead one to expect. */
  readonly expected: Lumen[]
}

/** How much work centring does. By default, all that it takes. */
export interface Effort {
  readonly rounds?: number
  readonly mostPoints?: number
  readonly progress?: () => void
}

/** After so many rounds a line moves by less than a tenth of a voxel. */
const ROUNDS = 4
const RAYS = 20
/** A lumen that is oval for less than this is not flattened but forking, and each branch keeps to its own side. */
const FLAT_MM = 18
/** The line's points lie this share of the narrower end's radius apart, but within these many voxels. */
const STEP = { radii: 1 / 3, leastVoxels: 0.7, mostVoxels: 1.4 }
/** The line is smoothed over the greatest of these. */
const SMOOTHING = { radii: 0.8, steps: 1.5, voxels: 0.8 }
/** Its directions come from a line smoothed over so many radii, at first and later, and from chords of so many either way. */
const GUIDE = { firstRadii: 1.5, radii: 0.8, steps: 2, chordRadii: 0.4 }
/** The first round's rays expect at least this radius. */
const FIRST_GUESS_MM = 8
/** A place without a circle has this weight in the smoothing, against 1 for a whole circle. */
const LEAST_TRUST = 0.02
/**
 * A stent or calcium swamps a lumen that it makes this many times as bright as expected, or that has a radius of fewer voxels.
 * Its circles then follow the struts, so it is smoothed this far.
 */
const BLOOM = { contrast: 1.4, voxels: 2, smoothingMm: 3 }
/** In CT the lumen's value at a place is at most this share of the contrast above the median of this far either way. */
const USUAL = { excess: 0.25, reachMm: 12 }
/** A lumen has at least this share of the expected contrast. */
const LEAST_SHARE = 0.15
/** Away from a narrow place the smoothing's radius grows by at most this for each mm. */
const WIDENING_PER_MM = 0.4
/** An end moves in by at most this share of the line's length. */
const MOST_SHORTENING = 0.4

/**
 * Moves a rough path to the middle of its vessel. Each round outlines the lumen across the line, moves each point to
 * the centre of the circle that fits, and smooths over a length that suits the vessel's width there. Where there is
 * no lumen the line stays as it was. Its ends stay level with the two points.
 */
export function centrePath(
  sampler: Sampler,
  { from, to, path }: Leg,
  { rounds = ROUNDS, mostPoints = Infinity, progress }: Effort
): Centreline {
  const rough = path.points
  const narrowestMm = Math.min(from.radiusMm, to.radiusMm)
  const fineMm = clamp(
    STEP.radii * narrowestMm,
    STEP.leastVoxels * sampler.finestMm,
    STEP.mostVoxels * sampler.finestMm
  )
  const stepMm = Math.max(fineMm, arcLengths(rough)[rough.length - 1] / mostPoints)
  const roughStepMm = Math.max(...rough.slice(1).map((point, n) => distance(point, rough[n])), stepMm)
  let points = resample(rough, stepMm)
  points = smoothCurve(points, () => Math.max(roughStepMm / stepMm, SMOOTHING.steps))
  let radiiMm = points.map(() => narrowestMm)

  for (let round = 0; round < rounds && points.length > 2; round++) {
    progress?.()
    const guide = smoothCurve(
      points,
      (n) => Math.max((round === 0 ? GUIDE.firstRadii : GUIDE.radii) * radiiMm[n], GUIDE.steps * stepMm) / stepMm
    )
    const planes = planesAlong(sampler, points, (n) =>
      tangentAt(guide, n, Math.ceil((GUIDE.chordRadii * radiiMm[n]) / stepMm))
    )
    const expected = expectedAlong(from, to, points.length)
    const lumens = lumensAlong(sampler, planes, radiiMm, expected, stepMm)
    const walls = planes.map((plane, n) => {
      const lumen = lumens[n]
      const guessMm = round === 0 ? Math.max(from.radiusMm, to.radiusMm, FIRST_GUESS_MM) : radiiMm[n]
      return lumen && castRays(sampler, plane, lumen, guessMm, RAYS)
    })
    const flatness = runningMedian(
      walls.map((rays) => (rays ? fitOval(rays).flatness : 0)),
      Math.ceil(FLAT_MM / stepMm)
    )
    const fitted = walls.map((rays, n) => {
      const circle = rays && fitMiddle(rays, planes[n].voxelMm, flatness[n])
      return circle && { ...circle, centre: pointIn(planes[n], circle.x, circle.y) }
    })
    const circles = areOnLeash(path, points, fitted).map((isOwn, n) => (isOwn ? fitted[n] : null))
    const found = runningMedian(
      circles.map((circle) => circle?.radiusMm ?? NaN),
      2
    ).map((mm) => mm || narrowestMm)
    const moved = circles.map((circle, n) => circle?.centre ?? points[n])
    const trust = circles.map((circle) => LEAST_TRUST + (circle?.support ?? 0) ** 4)
    const isBloomed = (n: number): boolean =>
      contrastOf(lumens[n] ?? expected[n]) > BLOOM.contrast * contrastOf(expected[n]) ||
      (narrowestMm < BLOOM.voxels * planes[n].voxelMm && !!walls[n]?.some(({ kind }) => kind === 'bright'))
    const scaleMm = narrowestNearby(found, stepMm)
    const smooth = smoothCurve(
      moved,
      (n) =>
        Math.max(
          SMOOTHING.radii * scaleMm[n],
          SMOOTHING.steps * stepMm,
          SMOOTHING.voxels * planes[n].voxelMm,
          isBloomed(n) ? BLOOM.smoothingMm : 0
        ) / stepMm,
      trust
    )

    const lengths = arcLengths(smooth)
    points = resample(levelEnds(smooth, from, to), stepMm)
    radiiMm = points.map(
      (_, n) => found[indexBefore(lengths, (n / Math.max(points.length - 1, 1)) * lengths[lengths.length - 1])]
    )
  }
  return { points, radiiMm, expected: expectedAlong(from, to, points.length) }
}

/** A plane across the line at each point, each twisted as little as can be from the last. */
export function planesAlong(sampler: Sampler, points: Curve, tangentOf: (n: number) => Vec3): Plane[] {
  let normal: Vec3 = [1, 0, 0]
  return points.map((point, n) => {
    const plane = planeAt(sampler, point, tangentOf(n), normal)
    normal = plane.normal
    return plane
  })
}

function expectedAlong(from: Anchor, to: Anchor, count: number): Lumen[] {
  const a = from.inVessel || !to.inVessel ? from.lumen : to.lumen
  const b = to.inVessel || !from.inVessel ? to.lumen : from.lumen
  return Array.from({ length: count }, (_, n) => {
    const mix = (key: 'level' | 'background' | 'noise' | 'ceiling'): number =>
      a[key] + ((b[key] - a[key]) * n) / Math.max(count - 1, 1)
    return {
      level: mix('level'),
      background: mix('background'),
      noise: mix('noise'),
      ceiling: mix('ceiling'),
      range: a.range
    }
  })
}

/** The lumen as each plane shows it, steadied by its neighbours. Null where the plane's centre is in none. */
export function lumensAlong(
  sampler: Sampler,
  planes: readonly Plane[],
  radiiMm: readonly number[],
  expected: readonly Lumen[],
  stepMm: number
): (Lumen | null)[] {
  const seen = planes.map((plane, n) => levelIn(sampler, plane, radiiMm[n]))
  const near = runningMedian(seen, Math.ceil(sampler.finestMm / stepMm))
  const wide = runningMedian(seen, Math.ceil(USUAL.reachMm / stepMm))
  return expected.map((lumen, n) => {
    const { background, noise, range } = lumen
    const level = Math.min(
      near[n],
      wide[n] + Math.max(USUAL.excess * (wide[n] - background), sampler.isCt ? 0 : Infinity)
    )
    const isLumen = range
      ? level >= range[0] && level <= range[1]
      : level - background > Math.max(leastContrast(sampler, radiiMm[n], noise), LEAST_SHARE * contrastOf(lumen))
    return isLumen ? { ...lumen, level, ceiling: ceilingOver(Math.max(level, wide[n]), background, noise) } : null
  })
}

/** Radii that grow slowly away from each narrow place, so that smoothing a wide part does not drag a narrow one along. */
function narrowestNearby(radiiMm: readonly number[], stepMm: number): number[] {
  const least = [...radiiMm]
  for (let n = 1; n < least.length; n++) least[n] = Math.min(least[n], least[n - 1] + WIDENING_PER_MM * stepMm)
  for (let n = least.length - 2; n >= 0; n--) least[n] = Math.min(least[n], least[n + 1] + WIDENING_PER_MM * stepMm)
  return least
}

/** Shortens or lengthens the line so that each end is level with the user's point. */
function levelEnds(curve: Curve, from: Anchor, to: Anchor): PointLps[] {
  const levelStart = (line: Curve, { point, radiusMm }: Anchor): PointLps[] => {
    const lengths = arcLengths(line)
    const totalMm = lengths[lengths.length - 1]
    const inwards = normalize(subtract(pointAlong(line, lengths, Math.max(0.5 * radiusMm, 1)), line[0]))
    const shiftMm = clamp(
      dot(subtract(point, line[0]), inwards),
      -radiusMm,
      Math.min(radiusMm, MOST_SHORTENING * totalMm)
    )
    if (shiftMm < 0) return [addScaled(line[0], inwards, shiftMm), ...line]
    return [pointAlong(line, lengths, shiftMm), ...line.slice(indexBefore(lengths, shiftMm) + 1)]
  }
  return levelStart(levelStart(curve, from).reverse(), to).reverse()
}

/** Bends the start of a line, over about `lengthMm` but never all of it, so that it begins at `point`. */
export function pinStart(curve: Curve, point: PointLps, lengthMm: number): PointLps[] {
  const lengths = arcLengths(curve)
  const overMm = Math.min(lengthMm, lengths[lengths.length - 1])
  const offset = subtract(point, curve[0])
  return curve.map((place, n) =>
    n === 0 ? point : lerp(place, addScaled(place, offset, 1), Math.max(1 - lengths[n] / (overMm || 1), 0) ** 2)
  )
}
