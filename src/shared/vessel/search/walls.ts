import type { Size3 } from '../../volume/grid'
import type { Shape } from '../shape/tubularity'

/** What a mm of wall costs, for each share of its depth and each mm of the vessel's radius. A way round grows with that radius. */
const WALL_WEIGHT = 1000
/** A vessel of a smaller radius is all wall to the filters, so the weight counts from here. */
const THIN_RADIUS_MM = 1.5
/** A valley is a seam, and a slope an edge, beyond this share of the contrast and this many deviations of the noise. */
const SEAM = { share: 0.01, noise: 0.1 }
const EDGE = { share: 0.03, noise: 0.5 }
/** An edge counts this much of a seam as deep. A seam or a cortex has two of them. */
const EDGE_WEIGHT = 0.3
/** Darker cells are costly as it is. */
const DARK_SHARE = 0.05

/**
 * Adds what it costs to pass a seam or an edge. The middle of a wide vessel has neither, but two that touch look like one
 * tube to the coarse filters, which would make the wall between them cheap. `noise` is a share of the contrast.
 */
export function addWalls(costs: Float32Array, shape: Shape, size: Size3, radiusMm: number, noise: number): void {
  const weight = WALL_WEIGHT * (radiusMm - THIN_RADIUS_MM)
  if (weight <= 0) return
  const { share, valley } = shape
  const [seamFrom, edgeFrom] = [SEAM.share + SEAM.noise * noise, EDGE.share + EDGE.noise * noise]
  const [width, height, depth] = size
  for (let k = 0, cell = 0; k < depth; k++) {
    const [below, above] = [k > 0 ? width * height : 0, k + 1 < depth ? width * height : 0]
    for (let j = 0; j < height; j++) {
      const front = j > 0 ? width : 0
      const back = j + 1 < height ? width : 0
      for (let i = 0; i < width; i++, cell++) {
        const value = share[cell]
        if (value < DARK_SHARE) continue
        const x = share[i + 1 < width ? cell + 1 : cell] - share[i > 0 ? cell - 1 : cell]
        const y = share[cell + back] - share[cell - front]
        const z = share[cell + above] - share[cell - below]
        const edge = (0.5 * Math.sqrt(x * x + y * y + z * z)) / (value > 1 ? value : 1) - edgeFrom
        const seam = valley[cell] - seamFrom
        costs[cell] += weight * ((seam > 0 ? seam : 0) + (edge > 0 ? EDGE_WEIGHT * edge : 0))
      }
    }
  }
}
