import { clamp } from '../statistics'
import { columnsAlong, type Bearings } from '../volume/bearings'
import { arcLengths, indexBefore, normalTo } from '../volume/curve'
import type { PointLps } from '../volume/grid'
import type { RouteLine } from '../volume/straighten'
import { add, addScaled, cross, dot, normalize, scale, subtract, type Vec3 } from '../volume/vec3'

/**
 * A cut through the scan that follows a route, laid flat in a picture at one scale both ways. Each column of the picture
 * is a straight line in the patient, through the route.
 */
export interface Ribbon {
  readonly pixelsPerMm: number
  /** The place on the route whose column stands at `x`. Null beyond the route's ends. */
  placeAt(x: number): number | null
  /** The route's point at a place, its pixel, and the direction in the patient that points down there. */
  columnAt(alongMm: number): { centre: PointLps; down: Vec3; x: number; y: number }
}

/** A route, and how its pictures are held and turned. */
export interface Pose {
  readonly route: RouteLine
  readonly bearings: Bearings
  readonly turnDeg: number
}

interface Size {
  readonly width: number
  readonly height: number
}

/** The straightened view: the route runs level through the middle, over the whole width. */
export function straightRibbon({ route, bearings, turnDeg }: Pose, { width, height }: Size): Ribbon {
  const pixelsPerMm = width / route.stations[route.stations.length - 1].alongMm
  const columnAt = columnsAlong(route, bearings, turnDeg)
  return {
    pixelsPerMm,
    placeAt: (x) => (x >= 0 && x <= width ? x / pixelsPerMm : null),
    columnAt: (alongMm) => ({ ...columnAt(alongMm), x: alongMm * pixelsPerMm, y: height / 2 })
  }
}

/**
 * The curved view, a stretched curved planar reformation: all columns are parallel in the patient, so the route keeps
 * its length, and its bends in their direction. It fits the picture, with `fieldMm` across the vessel to spare.
 */
export function curvedRibbon(pose: Pose, { width, height }: Size, fieldMm: number): Ribbon {
  const { points, stations } = pose.route
  const down = commonDown(pose)
  const places = stations.map(({ alongMm }) => alongMm)
  const depthsMm = points.map((point) => dot(point, down))
  const acrossMm = arcLengths(points.map((point, n) => addScaled(point, down, -depthsMm[n])))
  const [topMm, bottomMm] = [Math.min(...depthsMm), Math.max(...depthsMm)]
  const widthMm = acrossMm[acrossMm.length - 1]
  const pixelsPerMm = Math.min(width / widthMm, height / (bottomMm - topMm + fieldMm))
  const left = (width - widthMm * pixelsPerMm) / 2
  const columnAt = columnsAlong(pose.route, pose.bearings, 0)
  return {
    pixelsPerMm,
    placeAt: (x) => (x >= left && x <= width - left ? lookUp(acrossMm, places, (x - left) / pixelsPerMm) : null),
    columnAt(alongMm) {
      const { centre } = columnAt(alongMm)
      const y = height / 2 + (dot(centre, down) - (topMm + bottomMm) / 2) * pixelsPerMm
      return { centre, down, x: left + lookUp(places, acrossMm, alongMm) * pixelsPerMm, y }
    }
  }
}

/** The straightened view's mean way down, made square to the route's chord, and turned about that. */
function commonDown({ route, bearings, turnDeg }: Pose): Vec3 {
  const { points, stations } = route
  const chord = normalize(subtract(points[points.length - 1], points[0]))
  const axis = dot(chord, chord) > 0 ? chord : stations[0].tangent
  const columnAt = columnsAlong(route, bearings, 0)
  const mean = stations.reduce<Vec3>((sum, { alongMm }) => add(sum, columnAt(alongMm).down), [0, 0, 0])
  const unturned = normalTo(axis, normalize(mean))
  const angle = (turnDeg * Math.PI) / 180
  return addScaled(scale(unturned, Math.cos(angle)), cross(axis, unturned), Math.sin(angle))
}

/** Linear interpolation in a table whose `keys` rise. */
function lookUp(keys: readonly number[], values: readonly number[], key: number): number {
  const n = indexBefore(keys, key)
  if (!(keys[n + 1] > keys[n])) return values[n]
  return values[n] + (values[n + 1] - values[n]) * clamp((key - keys[n]) / (keys[n + 1] - keys[n]), 0, 1)
}
