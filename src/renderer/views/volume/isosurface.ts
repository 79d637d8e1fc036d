import { toPatient } from '../../../shared/volume/grid'
import { addScaled, cross, dot, normalize, type Vec3 } from '../../../shared/volume/vec3'
import type { Volume } from '../../../shared/volume/volume'
import type { Mesh } from '../../vtk/surface'

/**
 * The closed surface of the voxels whose value is at most `level`, by surface nets (Gibson, 1998): a point in each
 * cell that the surface crosses, and a quadrilateral across each edge that it cuts. Values may be `Infinity`.
 */
export function isosurface({ grid, voxels }: Volume<Float32Array>, level: number): Mesh {
  const size = grid.size.map((count) => count + 2)
  const strides = [1, size[0], size[0] * size[1]]
  const field = paddedField(grid.size, voxels, level)
  const corners = Array.from({ length: 8 }, (_, n) => (n & 1) + ((n >> 1) & 1) * strides[1] + (n >> 2) * strides[2])
  const rightHanded = dot(cross(grid.axes[0], grid.axes[1]), grid.axes[2]) > 0
  const pointOf = new Int32Array(field.length)
  const [points, normals, faces]: number[][] = [[], [], []]

  function addCell(cell: number, index: Vec3): void {
    const values = corners.map((corner) => field[cell + corner])
    const { place, slope } = crossing(values)
    pointOf[cell] = points.length / 3
    points.push(...toPatient(grid, [index[0] + place[0], index[1] + place[1], index[2] + place[2]]))
    const uphill = grid.axes.reduce((sum, axis, n) => addScaled(sum, axis, slope[n] / grid.spacingMm[n]), [0, 0, 0])
    normals.push(...normalize(uphill))
    for (let axis = 0; axis < 3; axis++) {
      if (values[0] <= 0 === values[1 << axis] <= 0) continue
      const [u, v] = [strides[(axis + 1) % 3], strides[(axis + 2) % 3]]
      const quad = [pointOf[cell], pointOf[cell - u], pointOf[cell - u - v], pointOf[cell - v]]
      faces.push(4, ...(values[0] <= 0 === rightHanded ? quad : quad.reverse()))
    }
  }

  for (let k = 0; k < size[2] - 1; k++) {
    for (let j = 0; j < size[1] - 1; j++) {
      for (let i = 0, cell = j * strides[1] + k * strides[2]; i < size[0] - 1; i++, cell++) {
        let inside = 0
        for (let corner = 0; corner < 8; corner++) if (field[cell + corners[corner]] <= 0) inside++
        if (inside > 0 && inside < 8) addCell(cell, [i - 1, j - 1, k - 1])
      }
    }
  }
  return { points: Float32Array.from(points), normals: Float32Array.from(normals), faces: Uint32Array.from(faces) }
}

/** From -1 to 1, and at most 0 inside, with a border of one voxel that is outside. */
function paddedField([width, height, depth]: Vec3, voxels: Float32Array, level: number): Float32Array {
  const field = new Float32Array((width + 2) * (height + 2) * (depth + 2)).fill(1)
  for (let k = 0, offset = 0; k < depth; k++) {
    for (let j = 0; j < height; j++) {
      const row = 1 + (width + 2) * (j + 1 + (height + 2) * (k + 1))
      for (let i = 0; i < width; i++, offset++) {
        field[row + i] = voxels[offset] === 0 ? -1 : Math.min(voxels[offset] / level - 1, 1)
      }
    }
  }
  return field
}

/** The mean of the places where a cell's edges cross 0, and the field's slope along each axis. */
function crossing(values: readonly number[]): { place: number[]; slope: number[] } {
  const place = [0, 0, 0]
  const slope = [0, 0, 0]
  let crossings = 0
  for (let corner = 0; corner < 8; corner++) {
    for (let axis = 0; axis < 3; axis++) {
      if (corner & (1 << axis)) continue
      const [from, to] = [values[corner], values[corner | (1 << axis)]]
      slope[axis] += to - from
      if (from <= 0 === to <= 0) continue
      crossings++
      for (let part = 0; part < 3; part++) place[part] += part === axis ? from / (from - to) : (corner >> part) & 1
    }
  }
  return { place: place.map((sum) => sum / crossings), slope }
}
