import { contains, toIndex, type Grid, type PointLps } from '../../volume/grid'
import { interpolate } from '../../volume/interpolate'
import { add, dot, type Vec3 } from '../../volume/vec3'
import type { Modality, Volume } from '../../volume/volume'
import { readGreyScale, type GreyScale } from './grey-scale'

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

/** Fat. Anything darker is gas, which says nothing of the lumen or its noise. */
const CT_FLOOR_HU = -100

/** Reads a scan between its voxels, at places given in the patient. */
export class Sampler implements GreyScale {
  readonly grid: Grid
  readonly isCt: boolean
  readonly water: number
  readonly clippedTop: number | undefined
  /** The direction across an image that is one voxel thick. */
  readonly flatAxis: Vec3 | undefined
  readonly finestMm: number
  /** `valueAt` reads darker values as this. */
  readonly floor: number
  /** The rows of the matrix that turns a direction into indices. */
  private readonly rows: Vec3[]

  constructor(
    readonly volume: Volume,
    modality: Modality
  ) {
    const { grid } = volume
    this.grid = grid
    const { isCt, water, clippedTop } = readGreyScale(volume, modality)
    this.isCt = isCt
    this.water = water
    this.clippedTop = clippedTop
    this.floor = isCt ? water + CT_FLOOR_HU : -Infinity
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
    return this.valueAtIndex(this.toIndex(point))
  }

  valueAtIndex(index: Vec3): number {
    return Math.max(interpolate(this.volume, index[0], index[1], index[2]), this.floor)
  }

  /** The width of a voxel in the unit direction that has these steps: the spacing itself along an axis. */
  voxelMm(steps: Vec3): number {
    const mm = this.grid.spacingMm
    return Math.sqrt((steps[0] * mm[0] ** 2) ** 2 + (steps[1] * mm[1] ** 2) ** 2 + (steps[2] * mm[2] ** 2) ** 2)
  }

  ray(point: PointLps, direction: Vec3): Ray {
    return this.rayFrom(this.toIndex(point), this.toSteps(direction))
  }

  rayFrom(origin: Vec3, heading: Vec3): Ray {
    let exitMm = Infinity
    for (let axis = 0; axis < 3; axis++) {
      if (Math.abs(heading[axis]) < 1e-3 / this.grid.spacingMm[axis]) continue
      const face = heading[axis] > 0 ? this.grid.size[axis] - 0.5 : -0.5
      exitMm = Math.min(exitMm, (face - origin[axis]) / heading[axis])
    }
    return { origin, heading, exitMm, voxelMm: this.voxelMm(heading) }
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
    return value
  }
}
