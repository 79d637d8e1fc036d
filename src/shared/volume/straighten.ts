import { InputError } from '../errors'
import type { Route } from '../protocol/route'
import { indexBefore, normalTo, pointAlong } from './curve'
import { axialGrid, toIndex, voxelCount, type PointLps, type Size3 } from './grid'
import { interpolate } from './interpolate'
import { add, addScaled, cross, lerp, normalize, scale, subtract, type Vec3 } from './vec3'
import type { Volume } from './volume'

export type RouteLine = Pick<Route, 'points' | 'stations'>

/** A place on a route, with unit axes across and along it. They are right-handed: u x v = tangent. */
export interface RouteFrame {
  readonly centre: PointLps
  readonly u: Vec3
  readonly v: Vec3
  readonly tangent: Vec3
}

/**
 * Gives the frame at any place along a route. At 0°, `u` is the stations' normal; the angle turns it towards
 * tangent x normal, as the rays of a section's outline turn.
 */
export function framesAlong({ points, stations }: RouteLine, angleDeg: number): (alongMm: number) => RouteFrame {
  const lengths = stations.map((station) => station.alongMm)
  const angle = (angleDeg * Math.PI) / 180
  return (alongMm) => {
    const n = indexBefore(lengths, alongMm)
    const [before, after] = [stations[n], stations[Math.min(n + 1, stations.length - 1)]]
    const gapMm = after.alongMm - before.alongMm
    const share = gapMm > 0 ? Math.max(alongMm - before.alongMm, 0) / gapMm : 0
    const tangent = normalize(lerp(before.tangent, after.tangent, share))
    const normal = normalTo(tangent, lerp(before.normal, after.normal, share))
    const u = addScaled(scale(normal, Math.cos(angle)), cross(tangent, normal), Math.sin(angle))
    return { centre: pointAlong(points, lengths, alongMm), u, v: cross(tangent, u), tangent }
  }
}

/** Fills `values` with trilinear samples, `step` apart, on a line whose middle is `middle`. NaN outside the scan. */
export function sampleLine(volume: Volume, middle: PointLps, step: Vec3, values: Float32Array): void {
  const [width, height, depth] = volume.grid.size
  const first = addScaled(middle, step, -(values.length - 1) / 2)
  const start = toIndex(volume.grid, first)
  const stride = subtract(toIndex(volume.grid, add(first, step)), start)
  for (let n = 0; n < values.length; n++) {
    const i = start[0] + n * stride[0]
    const j = start[1] + n * stride[1]
    const k = start[2] + n * stride[2]
    const inside = i >= -0.5 && j >= -0.5 && k >= -0.5 && i <= width - 0.5 && j <= height - 0.5 && k <= depth - 0.5
    values[n] = inside ? interpolate(volume, i, j, k) : NaN
  }
}

/** Fills `values` with a square of `side` samples each way across the route: rows run along `u`, and follow `v`. */
export function sampleAcross(volume: Volume, frame: RouteFrame, stepMm: number, side: number, values: Float32Array) {
  const step = scale(frame.u, stepMm)
  for (let row = 0; row < side; row++) {
    const middle = addScaled(frame.centre, frame.v, (row - (side - 1) / 2) * stepMm)
    sampleLine(volume, middle, step, values.subarray(row * side, (row + 1) * side))
  }
}

export interface StraightenOptions {
  /** The turn about the route. See `framesAlong`. */
  readonly angleDeg?: number
  /** By default 40 mm, or 1.5 times the widest lumen if that is more. */
  readonly widthMm?: number
  /** By default the scan's finest spacing, but at most 0.5 mm, and at least a 400th of the width. */
  readonly stepMm?: number
}

const MOST_VOXELS = 2 ** 28

/**
 * The scan resampled about a route, so that the route is a straight line through the middle of every slice.
 * The axes are the frame's u, v and tangent, so nothing is mirrored. The result's x and y are mm from the route, and
 * z is mm along it: they are not the patient's. Places outside the scan get the least value found inside.
 */
export function straighten(volume: Volume, route: RouteLine, options: StraightenOptions = {}): Volume<Float32Array> {
  const widestMm = route.stations.reduce((mm, { section }) => Math.max(mm, section?.greatestDiameterMm ?? 0), 0)
  const { angleDeg = 0, widthMm = Math.max(40, 1.5 * widestMm) } = options
  const stepMm = options.stepMm ?? Math.max(Math.min(0.5, ...volume.grid.spacingMm), widthMm / 400)
  const reach = Math.ceil(widthMm / 2 / stepMm)
  const side = 2 * reach + 1
  const lengthMm = route.stations[route.stations.length - 1].alongMm
  const size: Size3 = [side, side, Math.floor(lengthMm / stepMm + 1e-6) + 1]
  if (voxelCount(size) > MOST_VOXELS) {
    throw new InputError(`The straightened volume would have ${size.join(' x ')} voxels. Trace a shorter route.`)
  }
  const voxels = new Float32Array(voxelCount(size))
  const frameAt = framesAlong(route, angleDeg)
  for (let slice = 0; slice < size[2]; slice++) {
    sampleAcross(volume, frameAt(slice * stepMm), stepMm, side, voxels.subarray(slice * side * side))
  }
  const least = voxels.reduce((low, value) => (value < low ? value : low), Infinity)
  for (let n = 0; n < voxels.length; n++) if (Number.isNaN(voxels[n])) voxels[n] = least
  return { grid: axialGrid(size, [stepMm, stepMm, stepMm], [-reach * stepMm, -reach * stepMm, 0]), voxels }
}
