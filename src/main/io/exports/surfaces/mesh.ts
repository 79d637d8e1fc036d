/** A surface of triangles, each turning anticlockwise as seen from outside. */
export interface Mesh {
  /** x, y and z of each point. */
  readonly points: Float32Array
  /** Three indices of points for each triangle. */
  readonly triangles: Uint32Array
}

/** Six times the signed volume under the triangle that begins at `n`. */
export function sixfoldPrismMm3({ points, triangles }: Mesh, n: number): number {
  const [a, b, c] = [3 * triangles[n], 3 * triangles[n + 1], 3 * triangles[n + 2]]
  const twiceShadow =
    (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
    (points[c] - points[a]) * (points[b + 1] - points[a + 1])
  return twiceShadow * (points[a + 2] + points[b + 2] + points[c + 2])
}

/** What a closed mesh encloses. It is negative if the triangles face inwards. */
export function enclosedMl(mesh: Mesh): number {
  let sum = 0
  for (let n = 0; n < mesh.triangles.length; n += 3) sum += sixfoldPrismMm3(mesh, n)
  return sum / 6 / 1000
}
