import { runsOf } from '../../../shared/statistics'
import { toIndex, type PointLps } from '../../../shared/volume/grid'
import { interpolate } from '../../../shared/volume/interpolate'
import { addScaled, subtract, type Vec3 } from '../../../shared/volume/vec3'
import type { Volume } from '../../../shared/volume/volume'
import { transferAt, type Crop, type TransferStop } from './presets'

/** What the 3D view shows of a volume. */
export interface Showing {
  readonly volume: Volume
  readonly crop: Crop
  /** Opacity is 0 at the first stop and below it. */
  readonly stops: readonly TransferStop[]
  readonly mip: boolean
  /** In a CT, the value of water. Metal and calcium can then be told from a lumen. */
  readonly water?: number
}

/** A ray that runs along a vessel, or on into bone, is followed no further than this from where it was seen. */
const LONGEST_CHORD_MM = 40
/** In HU. Enhanced blood lies between these, and a thin thing above them is metal or calcium. */
const LUMEN_HU = { least: 150, most: 600 }
/** A strut or a plaque, with its blur and the graft's fabric, is no thicker than this. */
const THICKEST_WALL_MM = 6
/** The blurred edge of a bright thing passes through the lumen's values in less than this. */
const LEAST_LUMEN_MM = 3

/**
 * The middle of the bright thing that is seen along a ray: the one that gives the pixel most of its light, or in a
 * maximum intensity projection the brightest. Metal or calcium means the lumen behind it. Null when the ray meets nothing
 * visible.
 */
export function pickVessel(showing: Showing, through: PointLps, direction: Vec3): PointLps | null {
  const { volume, stops, mip, water } = showing
  const stepMm = Math.min(...volume.grid.spacingMm) / 2
  const from = toIndex(volume.grid, through)
  const step = subtract(toIndex(volume.grid, addScaled(through, direction, stepMm)), from)
  const [first, last] = stepsInside(showing, from, step)
  if (!(first <= last)) return null
  const values = Array.from({ length: last - first + 1 }, (_, n) =>
    interpolate(volume, ...addScaled(from, step, first + n))
  )

  const weights = mip ? values.map((value) => value - stops[0].value) : lightGiven(values, stops, stepMm)
  const seen = weights.reduce((best, weight, n) => (weight > weights[best] ? n : best), 0)
  if (weights[seen] <= 0) return null

  // A shaded vessel is seen at its rim, so look a little deeper for its own value. Its edge is well below that.
  const peak = Math.max(...values.slice(seen, seen + (mip ? 1 : Math.ceil(2 / stepMm))))
  const behind =
    water !== undefined &&
    lumenBehind(
      values.map((value) => value - water),
      seen,
      stepMm
    )
  if (behind) return addScaled(through, direction, (first + behind) * stepMm)

  const edge = Math.min(stops[0].value + (mip ? 0.5 : 0.25) * (peak - stops[0].value), values[seen])
  const reach = LONGEST_CHORD_MM / stepMm
  let [near, far] = [seen, seen]
  while (values[near - 1] >= edge && seen - near < reach) near--
  while (values[far + 1] >= edge && far - seen < reach) far++
  return addScaled(through, direction, (first + (near + far) / 2) * stepMm)
}

/** If the sample `seen` is of metal or calcium: the middle of the lumen that it lines, in samples. */
function lumenBehind(valuesHu: readonly number[], seen: number, stepMm: number): number | undefined {
  const wall = Math.ceil(THICKEST_WALL_MM / stepMm)
  if (Math.max(...valuesHu.slice(seen, seen + wall / 2)) <= LUMEN_HU.most) return undefined
  const lumens = runsOf(valuesHu.map((hu) => hu >= LUMEN_HU.least && hu <= LUMEN_HU.most)).filter(
    ([near, far]) => (far - near) * stepMm >= LEAST_LUMEN_MM
  )
  // A strut of the far wall shows through the lumen, and in a maximum intensity projection may be the brightest.
  const inFront = lumens.find(([near, far]) => near <= seen && far >= seen - wall)
  const [near, far] = inFront ?? lumens.find(([near]) => near > seen && near <= seen + wall) ?? []
  return near === undefined || far === undefined
    ? undefined
    : (near + Math.min(far, near + LONGEST_CHORD_MM / stepMm)) / 2
}

/** The first and last whole number of steps from `from` that lie within the crop. */
function stepsInside({ volume, crop }: Showing, from: Vec3, step: Vec3): [number, number] {
  let [first, last] = [-Infinity, Infinity]
  for (const [axis, shares] of crop.entries()) {
    const ends = shares.map((share) => (share * volume.grid.size[axis] - 0.5 - from[axis]) / step[axis])
    first = Math.max(first, Math.min(...ends))
    last = Math.min(last, Math.max(...ends))
  }
  return Number.isFinite(first + last) ? [Math.floor(first) + 1, Math.ceil(last) - 1] : [1, 0]
}

/** Each sample's share in the pixel, by front-to-back compositing. */
function lightGiven(values: readonly number[], stops: readonly TransferStop[], stepMm: number): number[] {
  let left = 1
  return values.map((value) => {
    const given = left * (1 - (1 - transferAt(stops, value).opacityPerMm) ** stepMm)
    left -= given
    return given
  })
}
