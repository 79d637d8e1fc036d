import caseTable from '@kitware/vtk.js/Filters/General/ImageMarchingCubes/caseTable'
import type { DepthField } from '../../../../shared/vessel/lumen/depth-field'
import type { Mesh } from './mesh'

/** For each bit of a case in VTK's table, its corner of the cube. */
const CORNERS = [0, 1, 3, 2, 4, 5, 7, 6]
/** Points keep this share of an edge away from its ends, so that no two coincide and no triangle is a sliver. */
const CLEARANCE = 0.03
/** A cell's place is packed into one number, with this many places on each axis, the first few for cells below 0. */
const [PLACES, BELOW_ZERO] = [2 ** 16, 16]

/**
 * Marching cubes where the depth is 0, in mm from the scan's first corner. It walks vtk.js's table itself: the filter
 * needs a full volume, prints on stdout, and in a large one has keys for edges that exceed a number's precision.
 */
export function contour(field: DepthField, progress: (fraction: number) => void): Mesh {
  const points: number[] = []
  const triangles: number[] = []
  const pointOfEdge = new Map<number, number>()
  const depths = new Float32Array(8)

  const pointOn = (edge: number, cube: readonly number[]): number => {
    const [from, to] = caseTable.getEdge(edge)
    const along = (to - from) >> 1
    const [i, j, k] = [cube[0] + (from & 1), cube[1] + ((from >> 1) & 1), cube[2] + (from >> 2)]
    const key = along + 3 * (i + BELOW_ZERO + PLACES * (j + BELOW_ZERO + PLACES * (k + BELOW_ZERO)))
    const known = pointOfEdge.get(key)
    if (known !== undefined) return known
    const share = Math.min(Math.max(depths[from] / (depths[from] - depths[to]), CLEARANCE), 1 - CLEARANCE)
    points.push(...[i, j, k].map((cell, axis) => (cell + 0.5 + (axis === along ? share : 0)) * field.stepsMm[axis]))
    pointOfEdge.set(key, pointOfEdge.size)
    return pointOfEdge.size - 1
  }
  const addCube = (...cube: number[]): void => {
    let inside = 0
    for (let bit = 0; bit < 8; bit++) if (depths[CORNERS[bit]] > 0) inside |= 1 << bit
    for (const edge of caseTable.getCase(inside)) if (edge >= 0) triangles.push(pointOn(edge, cube))
  }
  field.forEachCube(depths, addCube, progress)
  return { points: Float32Array.from(points), triangles: Uint32Array.from(triangles) }
}
