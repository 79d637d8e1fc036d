import type { Range, Volume, Voxels } from '../volume/volume'

/**
 * The magnitude of the gradient, in values for each mm, of the volume clamped to a range. It takes central
 * differences, and one-sided ones at the borders, as NumPy's `gradient` does.
 */
export function gradientMagnitude({ grid, voxels }: Volume, [low, high]: Range): Float32Array {
  const [nx, ny, nz] = grid.size
  const magnitudes = new Float32Array(voxels.length)
  /** The last three planes, clamped. Each row has a copy of its end voxels on either side. */
  const planes = [0, 1, 2].map(() => new Float32Array((nx + 2) * ny))
  const perMm = (axis: number, index: number): number =>
    1 / ((index > 0 && index < grid.size[axis] - 1 ? 2 : 1) * grid.spacingMm[axis])
  const alongX = Float64Array.from({ length: nx }, (_, x) => perMm(0, x))
  const row = (y: number, z: number): Float32Array =>
    planes[Math.min(Math.max(z, 0), nz - 1) % 3].subarray(Math.min(Math.max(y, 0), ny - 1) * (nx + 2))
  for (let z = -1; z < nz; z++) {
    for (let y = 0; y < ny && z + 1 < nz; y++) clampRow(voxels, nx * (y + ny * (z + 1)), nx, low, high, row(y, z + 1))
    for (let y = 0; y < ny && z >= 0; y++) {
      const rows = [row(y, z), row(y - 1, z), row(y + 1, z), row(y, z - 1), row(y, z + 1)]
      gradientRow(rows, alongX, perMm(1, y), perMm(2, z), magnitudes, nx * (y + ny * z))
    }
  }
  return magnitudes
}

function clampRow(voxels: Voxels, first: number, width: number, low: number, high: number, to: Float32Array): void {
  for (let x = 0; x < width; x++) {
    const value = voxels[first + x]
    to[x + 1] = value < low ? low : value > high ? high : value
  }
  to[0] = to[1]
  to[width + 1] = to[width]
}

function gradientRow(
  [here, front, back, below, above]: readonly Float32Array[],
  perMmX: Float64Array,
  perMmY: number,
  perMmZ: number,
  magnitudes: Float32Array,
  first: number
): void {
  for (let x = 0; x < perMmX.length; x++) {
    const dx = (here[x + 2] - here[x]) * perMmX[x]
    const dy = (back[x + 1] - front[x + 1]) * perMmY
    const dz = (above[x + 1] - below[x + 1]) * perMmZ
    magnitudes[first + x] = Math.sqrt(dx * dx + dy * dy + dz * dz)
  }
}
