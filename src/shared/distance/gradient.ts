import type { Range, Volume } from '../volume/volume'

/**
 * The magnitude of the gradient, in values for each mm, of the volume clamped to a range. It takes central
 * differences, and one-sided ones at the borders, as NumPy's `gradient` does.
 */
export function gradientMagnitude({ grid, voxels }: Volume, [low, high]: Range): Float32Array {
  const [nx, ny, nz] = grid.size
  const magnitudes = new Float32Array(voxels.length)
  const at = (voxel: number): number => {
    const value = voxels[voxel]
    return value < low ? low : value > high ? high : value
  }
  const [alongX, alongY, alongZ] = [1, nx, nx * ny].map((stride, axis) =>
    stencils(grid.size[axis], stride, grid.spacingMm[axis])
  )
  for (let z = 0, voxel = 0; z < nz; z++) {
    const k = alongZ[z]
    for (let y = 0; y < ny; y++) {
      const j = alongY[y]
      for (let x = 0; x < nx; x++, voxel++) {
        const i = alongX[x]
        const dx = (at(voxel + i.after) - at(voxel - i.before)) * i.perMm
        const dy = (at(voxel + j.after) - at(voxel - j.before)) * j.perMm
        const dz = (at(voxel + k.after) - at(voxel - k.before)) * k.perMm
        magnitudes[voxel] = Math.sqrt(dx * dx + dy * dy + dz * dz)
      }
    }
  }
  return magnitudes
}

/** For each place along an axis: the offsets of the two voxels to compare, and 1 over their distance. */
function stencils(
  count: number,
  stride: number,
  spacingMm: number
): { before: number; after: number; perMm: number }[] {
  return Array.from({ length: count }, (_, index) => {
    const before = index > 0 ? 1 : 0
    const after = index < count - 1 ? 1 : 0
    return { before: before * stride, after: after * stride, perMm: 1 / (Math.max(before + after, 1) * spacingMm) }
  })
}
