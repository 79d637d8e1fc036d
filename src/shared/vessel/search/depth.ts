import type { Grid } from '../../volume/grid'

/**
 * For each of the `inner` cells, the exact Euclidean distance in mm to the nearest other cell, up to `mostMm`.
 * It is taken axis by axis. `scratch` has a place for each cell of the grid, and is overwritten.
 */
export function depthsOf(
  { size, spacingMm }: Grid,
  inner: readonly number[],
  mostMm: number,
  scratch: Float32Array
): Float32Array {
  const squares = scratch.fill(0)
  const next = new Float32Array(inner.length).fill(mostMm ** 2)
  for (const [axis, stride] of [1, size[0], size[0] * size[1]].entries()) {
    const [count, stepMm] = [size[axis], spacingMm[axis]]
    for (let n = 0; n < inner.length; n++) squares[inner[n]] = next[n]
    for (let n = 0; n < inner.length; n++) {
      const cell = inner[n]
      const place = Math.floor(cell / stride) % count
      let least = squares[cell]
      for (let step = 1, across = stepMm * stepMm; across < least; step++, across = (step * stepMm) ** 2) {
        if (place >= step) least = Math.min(least, squares[cell - step * stride] + across)
        if (place + step < count) least = Math.min(least, squares[cell + step * stride] + across)
      }
      next[n] = least
    }
  }
  return next.map(Math.sqrt)
}
