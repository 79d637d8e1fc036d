import { contains, toIndex, type Grid, type PointLps } from '../volume/grid'
import { interpolate } from '../volume/interpolate'
import { add, dot, norm, type Vec3 } from '../volume/vec3'
import type { Modality, Volume } from '../volume/volume'

/** A half line through the scan. Distances along it are in mm. */
export interface Ray {
  /** Where it starts, and how far it goes for each mm, in voxel indices. */
  readonly origin: Vec3
  readonly heading: Vec3
  /** Where it leaves the volume. */
  readonly exitMm: number
  /** The width of a voxel in its direction. */
  readonly voxelMm: number
}

/** Fat. Anything darker is gas, whose edge says nothing of where a wall is. */
const CT_FLOOR_HU = -100

/** Reads a scan between its voxels, at places given in the patient. */
export class Sampler {
  readonly grid: Grid
  readonly isCt: boolean
  /** The direction across an image that is one voxel thick. */
  readonly flatAxis: Vec3 | undefined
  readonly finestMm: number
  /** Darker values are read as this. */
  readonly floor: number
  /** The rows of the matrix that turns a direction into indices. */
  private readonly rows: Vec3[]

  constructor(
    readonly volume: Volume,
    modality: Modality
  ) {
    const { grid } = volume
    this.grid = grid
    this.isCt = modality === 'CT' || (modality === 'unknown' && looksLikeCt(volume))
    this.floor = this.isCt ? CT_FLOOR_HU : -Infinity
    this.flatAxis = grid.axes.findLast((_, axis) => grid.size[axis] === 1)
    this.finestMm = Math.min(...grid.spacingMm.filter((_, axis) => grid.size[axis] > 1), Math.max(...grid.spacingMm))
    const units: Vec3[] = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1]
    ]
    const [x, y, z] = units.map((unit) => toIndex(grid, add(grid.originLps, unit)))
    this.rows = [0, 1, 2].map((axis) => [x[axis], y[axis], z[axis]])
  }

  /** How the indices change along a vector in the patient. */
  toSteps(vector: Vec3): Vec3 {
    return [dot(this.rows[0], vector), dot(this.rows[1], vector), dot(this.rows[2], vector)]
  }

  toIndex(point: PointLps): Vec3 {
    const { originLps } = this.grid
    return this.toSteps([point[0] - originLps[0], point[1] - originLps[1], point[2] - originLps[2]])
  }

  holds(point: PointLps): boolean {
    return contains(this.grid.size, this.toIndex(point))
  }

  valueAt(point: PointLps): number {
    const index = this.toIndex(point)
    return Math.max(interpolate(this.volume, index[0], index[1], index[2]), this.floor)
  }

  /** The width of a voxel in a unit direction: the spacing itself along an axis. */
  voxelMm(direction: Vec3): number {
    const { axes, spacingMm } = this.grid
    return norm([
      dot(direction, axes[0]) * spacingMm[0],
      dot(direction, axes[1]) * spacingMm[1],
      dot(direction, axes[2]) * spacingMm[2]
    ])
  }

  ray(point: PointLps, direction: Vec3): Ray {
    const origin = this.toIndex(point)
    const heading = this.toSteps(direction)
    let exitMm = Infinity
    for (let axis = 0; axis < 3; axis++) {
      if (Math.abs(heading[axis]) < 1e-3 / this.grid.spacingMm[axis]) continue
      const face = heading[axis] > 0 ? this.grid.size[axis] - 0.5 : -0.5
      exitMm = Math.min(exitMm, (face - origin[axis]) / heading[axis])
    }
    return { origin, heading, exitMm, voxelMm: this.voxelMm(direction) }
  }

  /** The value along a ray. With `spread`, in indices, it is the mean of the ray and its two parallels that far off. */
  along({ origin, heading }: Ray, mm: number, spread?: Vec3): number {
    const i = origin[0] + heading[0] * mm
    const j = origin[1] + heading[1] * mm
    const k = origin[2] + heading[2] * mm
    let value = interpolate(this.volume, i, j, k)
    if (spread) {
      value += interpolate(this.volume, i + spread[0], j + spread[1], k + spread[2])
      value = (value + interpolate(this.volume, i - spread[0], j - spread[1], k - spread[2])) / 3
    }
    return value < this.floor ? this.floor : value
  }
}

/**
 * Whether the values are Hounsfield units: there is soft tissue, and either air near -1000 or much fat near -100.
 * Signed values about zero, as in a subtraction image, do not pass: they fill the gaps between those bands too.
 */
function looksLikeCt({ voxels }: Volume): boolean {
  const stride = Math.max(1, Math.floor(voxels.length / 50_000)) | 1
  const sample = Float32Array.from({ length: Math.floor(voxels.length / stride) }, (_, n) => voxels[n * stride])
  const share = (low: number, high: number): number =>
    sample.reduce((count, value) => count + (value >= low && value < high ? 1 : 0), 0) / sample.length
  const air = share(-1050, -850)
  const fat = share(-130, -70)
  return (
    share(10, 90) > 0.02 && ((air > 0.01 && air > 2 * share(-700, -500)) || (fat > 0.05 && fat > 1.3 * share(-60, 0)))
  )
}
