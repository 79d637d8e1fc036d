import type { Route } from '../../../shared/protocol/route'
import { addScaled, cross, scale } from '../../../shared/volume/vec3'
import type { Mesh } from '../../vtk/surface'
import type { Rgb } from '../palettes'

const SIDES = 10

/** A tube round each route, of one radius throughout, coloured station by station. */
export function tubeMesh(
  routes: readonly Pick<Route, 'points' | 'stations'>[],
  radiusMm: number,
  colourOf: (route: number, station: number) => Rgb
): Mesh {
  const [points, normals, colours, faces]: number[][] = [[], [], [], []]
  routes.forEach((route, place) => {
    route.stations.forEach(({ tangent, normal }, station) => {
      const ring = points.length / 3
      const colour = colourOf(place, station)
      for (let side = 0; side < SIDES; side++) {
        const angle = (2 * Math.PI * side) / SIDES
        const outwards = addScaled(scale(normal, Math.cos(angle)), cross(tangent, normal), Math.sin(angle))
        points.push(...addScaled(route.points[station], outwards, radiusMm))
        normals.push(...outwards)
        colours.push(...colour)
        const next = (side + 1) % SIDES
        if (station > 0) faces.push(4, ring - SIDES + side, ring - SIDES + next, ring + next, ring + side)
      }
    })
  })
  return {
    points: Float32Array.from(points),
    normals: Float32Array.from(normals),
    colours: Uint8Array.from(colours),
    faces: Uint32Array.from(faces)
  }
}

/** The whole millimetres that enclose the routes' least diameters, station by station. Null when none has any. */
export function diameterRange(routes: readonly Pick<Route, 'stations'>[]): readonly [number, number] | null {
  const diameters = routes.flatMap(({ stations }) => stations.flatMap(({ section }) => section?.leastDiameterMm ?? []))
  if (diameters.length === 0) return null
  const low = Math.floor(diameters.reduce((a, b) => Math.min(a, b)))
  return [low, Math.max(Math.ceil(diameters.reduce((a, b) => Math.max(a, b))), low + 1)]
}
