import { seededRandom } from '../../random'
import { toIndex, toPatient, voxelCount, type Grid, type PointLps } from '../grid'
import { add, dot, normalize, scale, subtract, type Vec3 } from '../vec3'
import type { Volume } from '../volume'

/** A tube with round sections and round ends: a radius for each point of its centreline. One point makes a ball. */
export interface Tube {
  readonly centreline: readonly PointLps[]
  readonly radiiMm: readonly number[]
}

/** A tube through `count` evenly spread values of t from 0 to 1. */
export function tubeAlong(count: number, place: (t: number) => PointLps, radiusMm: (t: number) => number): Tube {
  const shares = Array.from({ length: count }, (_, n) => n / Math.max(count - 1, 1))
  return { centreline: shares.map(place), radiiMm: shares.map(radiusMm) }
}

/** A volume on which shapes are painted one over the other, each voxel by the share of it that a shape covers. */
export class Canvas {
  readonly values: Float32Array
  private readonly cover: Uint8Array

  constructor(
    readonly grid: Grid,
    background: number
  ) {
    this.values = new Float32Array(voxelCount(grid.size)).fill(background)
    this.cover = new Uint8Array(this.values.length)
  }

  /** Paints the union of the tubes. */
  paintTubes(tubes: readonly Tube[], value: number): void {
    const covered: number[] = []
    for (const { centreline, radiiMm } of tubes) {
      // In mm along the grid's own axes, where a voxel is an upright box.
      const points = centreline.map((point) => this.toGridMm(point))
      const last = points.length - 1
      const joint = (n: number): Vec3 => subtract(points[Math.min(n + 1, last)], points[Math.max(n - 1, 0)])
      for (let n = 0; n < Math.max(last, 1); n++) {
        const next = Math.min(n + 1, last)
        const before: Vec3 = n > 0 ? joint(n) : [0, 0, 0]
        const after: Vec3 = next < last ? joint(next) : [0, 0, 0]
        this.coverSegment([points[n], points[next]], [radiiMm[n], radiiMm[next]], [before, after], covered)
      }
    }
    for (const offset of covered) {
      this.values[offset] += ((value - this.values[offset]) * this.cover[offset]) / 255
      this.cover[offset] = 0
    }
  }

  /** Paints the shape whose signed distance in mm, negative inside, is given, between two opposite corners. */
  paintShape(corners: readonly [PointLps, PointLps], outsideMm: (point: PointLps) => number, value: number): void {
    const [a, b] = corners.map((corner) => this.toGridMm(corner))
    const edgeMm = Math.max(...this.grid.spacingMm)
    const [low, high] = this.boxAround(a, b, edgeMm)
    for (let k = low[2]; k <= high[2]; k++) {
      for (let j = low[1]; j <= high[1]; j++) {
        for (let i = low[0]; i <= high[0]; i++) {
          const share = Math.min(0.5 - outsideMm(toPatient(this.grid, [i, j, k])) / edgeMm, 1)
          const offset = i + this.grid.size[0] * (j + this.grid.size[1] * k)
          if (share > 0) this.values[offset] += (value - this.values[offset]) * share
        }
      }
    }
  }

  /** Adds nearly Gaussian noise of the given standard deviation. */
  addNoise(deviation: number, seed: number): void {
    const random = seededRandom(seed)
    for (let offset = 0; offset < this.values.length; offset++) {
      this.values[offset] += 2 * deviation * (random() + random() + random() - 1.5)
    }
  }

  toVolume(): Volume<Int16Array> {
    const voxels = new Int16Array(this.values.length)
    for (let offset = 0; offset < voxels.length; offset++) voxels[offset] = Math.round(this.values[offset])
    return { grid: this.grid, voxels }
  }

  private toGridMm(point: PointLps): Vec3 {
    const [i, j, k] = toIndex(this.grid, point)
    return [i * this.grid.spacingMm[0], j * this.grid.spacingMm[1], k * this.grid.spacingMm[2]]
  }

  private boxAround(a: Vec3, b: Vec3, marginMm: number): [low: number[], high: number[]] {
    const { size, spacingMm } = this.grid
    return [
      spacingMm.map((mm, axis) => Math.max(Math.ceil((Math.min(a[axis], b[axis]) - marginMm) / mm), 0)),
      spacingMm.map((mm, axis) => Math.min(Math.floor((Math.max(a[axis], b[axis]) + marginMm) / mm), size[axis] - 1))
    ]
  }

  /** Covers the part of a cone between the planes across its two `joints`. A zero joint leaves a round end. */
  private coverSegment([a, b]: Vec3[], radiiMm: number[], joints: Vec3[], covered: number[]): void {
    const { size, spacingMm } = this.grid
    const [sx, sy, sz] = spacingMm
    const [low, high] = this.boxAround(a, b, Math.max(...radiiMm) + Math.max(...spacingMm))
    const chord = subtract(b, a)
    const [[ax, ay, az], [bx, by, bz]] = joints
    const [cx, cy, cz] = scale(chord, 1 / (dot(chord, chord) || 1))
    const end = dot(chord, joints[1]) + 1e-9
    for (let k = low[2]; k <= high[2]; k++) {
      for (let j = low[1]; j <= high[1]; j++) {
        for (let i = low[0]; i <= high[0]; i++) {
          const x = i * sx - a[0]
          const y = j * sy - a[1]
          const z = k * sz - a[2]
          if (x * ax + y * ay + z * az < -1e-9 || x * bx + y * by + z * bz > end) continue
          const t = Math.min(Math.max(x * cx + y * cy + z * cz, 0), 1)
          const out = add([x, y, z], scale(chord, -t))
          const [nx, ny, nz] = normalize(out)
          const edgeMm = Math.sqrt((nx * sx) ** 2 + (ny * sy) ** 2 + (nz * sz) ** 2) || sx
          const outsideMm = Math.sqrt(dot(out, out)) - radiiMm[0] - t * (radiiMm[1] - radiiMm[0])
          const cover = Math.round(255 * Math.min(0.5 - outsideMm / edgeMm, 1))
          const offset = i + size[0] * (j + size[1] * k)
          if (cover <= this.cover[offset]) continue
          if (this.cover[offset] === 0) covered.push(offset)
          this.cover[offset] = cover
        }
      }
    }
  }
}
