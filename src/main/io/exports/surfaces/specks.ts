import { sixfoldPrismMm3, type Mesh } from './mesh'

/** The mesh without hollows inside it, or loose pieces below a volume: a sweep leaves both where it folds in a bend. */
export function withoutSpecks(mesh: Mesh, leastMm3: number): Mesh {
  const { points, triangles } = mesh
  const links = Uint32Array.from({ length: points.length / 3 }, (_, point) => point)
  const pieceOf = (point: number): number => {
    while (links[point] !== point) point = links[point] = links[links[point]]
    return point
  }
  for (let n = 0; n < triangles.length; n++) links[pieceOf(triangles[n])] = pieceOf(triangles[n - (n % 3)])
  const volumesMm3 = new Float64Array(links.length)
  for (let n = 0; n < triangles.length; n += 3) volumesMm3[pieceOf(triangles[n])] += sixfoldPrismMm3(mesh, n) / 6
  // The largest piece stays, however small.
  const keptMm3 = Math.min(
    leastMm3,
    volumesMm3.reduce((a, b) => Math.max(a, b), 0)
  )

  let count = 0
  const places = Int32Array.from(links.keys(), (point) => (volumesMm3[pieceOf(point)] >= keptMm3 ? count++ : -1))
  return {
    points: points.filter((_, n) => places[Math.floor(n / 3)] >= 0),
    triangles: triangles.filter((point) => places[point] >= 0).map((point) => places[point])
  }
}
