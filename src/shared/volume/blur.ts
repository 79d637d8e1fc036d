import type { Size3 } from './grid'

/** Blurs in place along each axis, with the weights `side`, 1 - 2 `side`, `side`. Edge values continue outwards. */
export function blur(values: Float32Array, size: Size3, side: number): void {
  for (let row = 0; row < values.length; row += size[0]) {
    const last = row + size[0] - 1
    let previous = values[row]
    for (let offset = row; offset <= last; offset++) {
      const here = values[offset]
      values[offset] = here + side * (previous + values[offset < last ? offset + 1 : last] - 2 * here)
      previous = here
    }
  }
  blurAcrossRows(values, size[0], size[1], side)
  blurAcrossRows(values, size[0] * size[1], size[2], side)
}

function blurAcrossRows(values: Float32Array, stride: number, count: number, side: number): void {
  const span = stride * count
  for (let block = 0; block < values.length; block += span) {
    const previous = values.slice(block, block + stride)
    for (let row = block; row < block + span; row += stride) {
      const ahead = row + stride < block + span ? stride : 0
      for (let lane = 0; lane < stride; lane++) {
        const here = values[row + lane]
        values[row + lane] = here + side * (previous[lane] + values[row + lane + ahead] - 2 * here)
        previous[lane] = here
      }
    }
  }
}
