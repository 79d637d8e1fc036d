import type { Ribbon } from '../../shared/pictures/ribbons'
import { degreesOf, placesOfCaliper, pointsOf } from '../../shared/planning/calipers'
import type { PointLps } from '../../shared/volume/grid'
import type { RouteFrame, RouteLine } from '../../shared/volume/straighten'
import { addScaled, distance, dot, subtract } from '../../shared/volume/vec3'
import type { Pixel } from '../views/geometry/camera'
import { caliperText, type Caliper } from '../work/calipers'

/** A point lies in a cut when it is this near to it: the step between two sections. */
const IN_CUT_MM = 0.5
/** Two values that differ by less than this, in mm or in degrees, are told as one. */
const SAME = { mm: 0.1, degrees: 1 }

export interface ShownPoint {
  readonly pixel: Pixel
  readonly inCut: boolean
}

/** How one of a route's own pictures lies in the patient. */
export interface Cut {
  /** The point under a pixel, and the route's point beside it. Null where the picture shows nothing. */
  pointAt(pixel: Pixel): { point: PointLps; beside: PointLps } | null
  /** Where a caliper's points show. Null if it has no place in this picture. */
  show(caliper: Caliper): ShownPoint[] | null
  /** A caliper's value, and what it would be taken for in this picture, if that differs. */
  textOf(caliper: Caliper): string
}

export interface SectionCut extends Cut {
  pointAt(pixel: Pixel): { point: PointLps; beside: PointLps }
  pixelOf(point: PointLps): Pixel
}

/** The cross-section: a square of `side` pixels that is `fieldMm` wide. */
export function sectionCut({ centre, u, v, tangent }: RouteFrame, side: number, fieldMm: number): SectionCut {
  function shown(point: PointLps): ShownPoint {
    const offset = subtract(point, centre)
    const [x, y] = [u, v].map((axis) => side * (0.5 + dot(offset, axis) / fieldMm))
    return { pixel: [x, y], inCut: Math.abs(dot(offset, tangent)) <= IN_CUT_MM }
  }
  return {
    pointAt(pixel) {
      const [rightMm, downMm] = pixel.map((pixels) => (pixels / side - 0.5) * fieldMm)
      return { point: addScaled(addScaled(centre, u, rightMm), v, downMm), beside: centre }
    },
    show(caliper) {
      const points = pointsOf(caliper).map(shown)
      return points.some(({ inCut }) => inCut) ? points : null
    },
    pixelOf: (point) => shown(point).pixel,
    textOf: caliperText
  }
}

/** The straightened or the curved view. Both take bends out of the route, so only their columns are true to scale. */
export function ribbonCut(route: RouteLine, ribbon: Ribbon): Cut {
  function show(caliper: Caliper): ShownPoint[] | null {
    const points = pointsOf(caliper)
    const shown = placesOfCaliper(caliper, route)?.map((alongMm, n): ShownPoint => {
      const { centre, down, x, y } = ribbon.columnAt(alongMm)
      const downMm = dot(subtract(points[n], centre), down)
      const inCut = distance(points[n], addScaled(centre, down, downMm)) <= IN_CUT_MM
      return { pixel: [x, y + downMm * ribbon.pixelsPerMm], inCut }
    })
    return shown ?? null
  }
  return {
    pointAt([x, y]) {
      const alongMm = ribbon.placeAt(x)
      if (alongMm === null) return null
      const column = ribbon.columnAt(alongMm)
      return {
        point: addScaled(column.centre, column.down, (y - column.y) / ribbon.pixelsPerMm),
        beside: column.centre
      }
    },
    show,
    textOf(caliper) {
      const text = caliperText(caliper)
      const [places, shown] = [placesOfCaliper(caliper, route), show(caliper)]
      if (!places || !shown) return text
      const flat = shown.map(({ pixel: [x, y] }): PointLps => [x / ribbon.pixelsPerMm, y / ribbon.pixelsPerMm, 0])
      if ('vertex' in caliper) {
        const looksDeg = degreesOf({ from: flat[0], vertex: flat[1], to: flat[2] })
        return Math.abs(looksDeg - degreesOf(caliper)) < SAME.degrees ? text : `${text} in 3D`
      }
      if (Math.abs(distance(flat[0], flat[1]) - distance(caliper.from, caliper.to)) < SAME.mm) return text
      return `${text} straight, ${Math.abs(places[1] - places[0]).toFixed(1)} along`
    }
  }
}
