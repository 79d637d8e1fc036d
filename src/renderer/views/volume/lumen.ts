import type { Route } from '../../../shared/protocol/route'
import type { PointLps } from '../../../shared/volume/grid'
import { addScaled, cross, dot, norm, subtract, type Vec3 } from '../../../shared/volume/vec3'
import type { Mesh } from '../../vtk/surface'

/** Triangles with a normal at each point: the mean of those that meet there, weighted by their areas. */
export function shadedMesh({ points, triangles }: { points: readonly number[]; triangles: readonly number[] }): Mesh {
  const at = (index: number): Vec3 => [points[3 * index], points[3 * index + 1], points[3 * index + 2]]
  const normals = new Float32Array(points.length)
  const faces = new Uint32Array((4 * triangles.length) / 3)
  for (let n = 0; 3 * n < triangles.length; n++) {
    const corners = triangles.slice(3 * n, 3 * n + 3)
    const [a, b, c] = corners.map(at)
    const outwards = cross(subtract(b, a), subtract(c, a))
    for (const corner of corners) for (let axis = 0; axis < 3; axis++) normals[3 * corner + axis] += outwards[axis]
    faces.set([3, ...corners], 4 * n)
  }
  for (let n = 0; n < normals.length; n += 3) {
    const length = Math.hypot(normals[n], normals[n + 1], normals[n + 2]) || 1
    for (let axis = 0; axis < 3; axis++) normals[n + axis] /= length
  }
  return { points: Float32Array.from(points), normals, faces }
}

/** The middle of the first lumen that a ray meets. The scan's own picking would find the bone that is not shown. */
export function pickLumen(lines: readonly Route[], through: PointLps, direction: Vec3): PointLps | null {
  const hits = lines.flatMap(({ points, stations }) =>
    stations.flatMap(({ section }, n) => {
      const depthMm = dot(subtract(points[n], through), direction)
      const asideMm = norm(subtract(points[n], addScaled(through, direction, depthMm)))
      const radiusMm = (section?.greatestDiameterMm ?? 0) / 2
      return asideMm < radiusMm ? { point: points[n], depthMm, asideMm, radiusMm } : []
    })
  )
  if (hits.length === 0) return null
  const first = hits.reduce((a, b) => (b.depthMm < a.depthMm ? b : a))
  const sameVessel = hits.filter(({ depthMm }) => depthMm <= first.depthMm + 2 * first.radiusMm)
  return sameVessel.reduce((a, b) => (b.asideMm < a.asideMm ? b : a)).point
}
