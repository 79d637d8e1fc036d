import type { Size3 } from '../../../shared/volume/grid'
import type { VoxelRuns } from '../../../shared/volume/runs'
import { paletteColour, type PaletteName, type Rgb } from '../palettes'
import type { Slice } from './slice'

const TABLE_SIZE = 2048
const tables = new Map<PaletteName, Uint32Array>()

/** An opaque pixel, as the four bytes of RGBA read at once. */
export function packColour(colour: Rgb): number {
  return new Uint32Array(Uint8Array.of(...colour, 255).buffer)[0]
}

function tableOf(palette: PaletteName): Uint32Array {
  const entry = (_: unknown, n: number): number => packColour(paletteColour(palette, n / (TABLE_SIZE - 1)))
  const table = tables.get(palette) ?? Uint32Array.from({ length: TABLE_SIZE }, entry)
  tables.set(palette, table)
  return table
}

/** Spreads the palette from 0 to `limit`. What lies beyond is left clear, as is all that was not reached. */
export function colourDistances(distances: Float32Array, palette: PaletteName, limit: number): Uint32Array {
  const table = tableOf(palette)
  const entriesPerUnit = limit > 0 ? (TABLE_SIZE - 1) / limit : 0
  const pixels = new Uint32Array(distances.length)
  for (let n = 0; n < pixels.length; n++) {
    if (distances[n] <= limit) pixels[n] = table[Math.round(distances[n] * entriesPerUnit)]
  }
  return pixels
}

/** Label n + 1 gets colour n. Label 0 is left clear. */
export function colourLabels(labels: Float32Array, colours: readonly Rgb[]): Uint32Array {
  const table = Uint32Array.of(0, ...colours.map(packColour))
  const pixels = new Uint32Array(labels.length)
  for (let n = 0; n < pixels.length; n++) pixels[n] = table[labels[n]]
  return pixels
}

/** Writes `value` into the pixels of a slice whose voxels are in the runs. */
export function stampRuns(pixels: Uint32Array, size: Size3, slice: Slice, runs: VoxelRuns, value: number): Uint32Array {
  const { column, row, depth } = slice.plane
  const { corner, columns } = slice.layout
  const steps = [0, 0, 0]
  steps[column.axis] = column.sign
  steps[row.axis] = row.sign * columns
  const origin = -corner.reduce((sum, part, axis) => sum + part * steps[axis], 0)

  for (let pair = 0; pair < runs.length; pair += 2) {
    const end = runs[pair] + runs[pair + 1]
    for (let line = Math.floor(runs[pair] / size[0]); line * size[0] < end; line++) {
      const j = line % size[1]
      const k = (line - j) / size[1]
      if (depth.axis > 0 && (depth.axis === 1 ? j : k) !== slice.index) continue
      const from = Math.max(runs[pair] - line * size[0], depth.axis === 0 ? slice.index : 0)
      const to = Math.min(end - line * size[0], depth.axis === 0 ? slice.index + 1 : size[0])
      for (let i = from; i < to; i++) pixels[origin + i * steps[0] + j * steps[1] + k * steps[2]] = value
    }
  }
  return pixels
}
