import type { Grid } from './grid'
import { framesAlong, type RouteFrame, type RouteLine } from './straighten'
import { cross, dot, scale, type Vec3 } from './vec3'

/** How a route's pictures are held, so that they look as much like the slice views as the route allows. */
export interface Bearings {
  /** The turn from the stations' normals that brings the patient's left to the right of a section. */
  readonly angleDeg: number
  /** 1 when sections are seen looking towards the route's end, -1 towards its start: from the feet, either way. */
  readonly sight: 1 | -1
}

/** Slices are seen from the left, the front and the feet. */
const SLICE_SIGHTS: Vec3 = [-1, 1, 1]

export function bearingsOf({ points, stations }: RouteLine, grid: Grid): Bearings {
  const sight = points[points.length - 1][2] < points[0][2] ? -1 : 1
  // In a 2D image, only the cut in its own plane shows anything.
  const flatAxis: Vec3 | undefined = grid.axes[grid.size.indexOf(1)]
  const right: Vec3 = flatAxis ? [0, 0, 0] : [1, 0, 0]
  // What points down in a section is the straightened view's line of sight.
  const down: Vec3 = flatAxis ? scale(flatAxis, dot(flatAxis, SLICE_SIGHTS) < 0 ? -1 : 1) : [0, 1, 0]
  let cosine = 0
  let sine = 0
  for (const { tangent, normal } of stations) {
    const binormal = cross(tangent, normal)
    cosine += dot(normal, right) + sight * dot(binormal, down)
    sine += dot(binormal, right) - sight * dot(normal, down)
  }
  return { angleDeg: (Math.atan2(sine, cosine) * 180) / Math.PI, sight }
}

/** The frame of a section's picture: `u` points right, `v` down, and `tangent` away from the viewer. */
export function sectionFrame(route: RouteLine, { angleDeg, sight }: Bearings, alongMm: number): RouteFrame {
  const frame = framesAlong(route, angleDeg)(alongMm)
  return { ...frame, v: scale(frame.v, sight), tangent: scale(frame.tangent, sight) }
}

/** Gives, for each place, the middle of the straightened picture's column and the direction that points down in it. */
export function columnsAlong(route: RouteLine, { angleDeg, sight }: Bearings, turnDeg: number) {
  const frameAt = framesAlong(route, angleDeg + turnDeg)
  return (alongMm: number): { centre: RouteFrame['centre']; down: Vec3 } => {
    const { centre, u } = frameAt(alongMm)
    return { centre, down: scale(u, sight) }
  }
}
