import { seededRandom } from '../../src/shared/random'
import { toPatient, voxelCount, type Grid, type PointLps } from '../../src/shared/volume/grid'
import { interpolate } from '../../src/shared/volume/interpolate'
import { addScaled, normalize, scale, type Vec3 } from '../../src/shared/volume/vec3'
import { valueRange, type Volume } from '../../src/shared/volume/volume'

/** A volume whose voxels come from their indices. */
export function volumeOf(grid: Grid, value: (i: number, j: number, k: number) => number): Volume<Float32Array> {
  const voxels = new Float32Array(voxelCount(grid.size))
  for (let k = 0, offset = 0; k < grid.size[2]; k++) {
    for (let j = 0; j < grid.size[1]; j++) for (let i = 0; i < grid.size[0]; i++) voxels[offset++] = value(i, j, k)
  }
  return { grid, voxels }
}

/** The same patient, stored with the axes in another order and the new first one reversed. */
export function reordered(volume: Volume): Volume {
  const { size, spacingMm, axes } = volume.grid
  const grid: Grid = {
    size: [size[2], size[0], size[1]],
    spacingMm: [spacingMm[2], spacingMm[0], spacingMm[1]],
    originLps: toPatient(volume.grid, [0, 0, size[2] - 1]),
    axes: [scale(axes[2], -1), axes[0], axes[1]]
  }
  return volumeOf(grid, (i, j, k) => volume.voxels[j + size[0] * (k + size[1] * (size[2] - 1 - i))])
}

/** The same patient in voxels that are `factors` times as large, each the mean of what it covers. */
export function regridded(volume: Volume, factors: Vec3): Volume {
  const each = (value: (axis: number) => number): Vec3 => [value(0), value(1), value(2)]
  const grid: Grid = {
    ...volume.grid,
    size: each((axis) => Math.ceil(volume.grid.size[axis] / factors[axis])),
    spacingMm: each((axis) => volume.grid.spacingMm[axis] * factors[axis]),
    originLps: toPatient(
      volume.grid,
      each((axis) => (factors[axis] - 1) / 2)
    )
  }
  const [xs, ys, zs] = factors.map((factor) =>
    Array.from({ length: Math.ceil(factor) }, (_, n) => ((n + 0.5) * factor) / Math.ceil(factor) - 0.5)
  )
  return volumeOf(grid, (i, j, k) => {
    let sum = 0
    for (const z of zs) {
      for (const y of ys) {
        for (const x of xs) sum += interpolate(volume, i * factors[0] + x, j * factors[1] + y, k * factors[2] + z)
      }
    }
    return sum / (xs.length * ys.length * zs.length)
  })
}

export function mapped({ grid, voxels }: Volume, change: (value: number) => number): Volume {
  return { grid, voxels: new Float32Array(voxels).map(change) }
}

export function eightBit(volume: Volume, [low, high] = valueRange(volume.voxels)): Volume {
  const { voxels } = mapped(volume, (value) => Math.min(Math.max((255 * (value - low)) / (high - low), 0), 255))
  return { grid: volume.grid, voxels: new Uint8Array(voxels) }
}

export function noisy(volume: Volume, deviation: number): Volume {
  const random = seededRandom(7)
  return mapped(volume, (value) => value + 2 * deviation * (random() + random() + random() - 1.5))
}

/** A point `mm` away in a random direction. */
export function jittered(point: PointLps, mm: number, random: () => number): PointLps {
  return addScaled(point, normalize([random() - 0.5, random() - 0.5, random() - 0.5]), mm)
}
