import { clamp } from '../../statistics'
import type { Size3 } from '../../volume/grid'
import type { Vec3 } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { contrastOf } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'

/** The flood's unit of length is a voxel, or up to this where voxels are finer and the seed's vessel is wide. */
const UNIT_MM = 0.8
/** A blurred share is kept in a byte, in which 0 means not yet worked out. */
const STEPS_PER_SHARE = 80
const ZERO_STEP = 24

/** Some steps from a voxel. */
export interface Stencil {
  /** In voxels: i, j, k, i, ... */
  readonly steps: Int32Array
  readonly offsets: Int32Array
  /** The longest step along each axis. */
  readonly reach: Size3
}

/** A scan's values as shares of a vessel's contrast: 0 at the background, and 1 at its lumen. */
export class Shares {
  readonly unitMm: number
  private readonly size: Size3
  private readonly background: number
  private readonly contrast: number
  private readonly blurred: Uint8Array
  private readonly blur: Stencil
  private readonly weights: Float32Array
  private readonly taps = new Int32Array(27)

  constructor(
    private readonly sampler: Sampler,
    { lumen, radiusMm }: Anchor
  ) {
    const { size, spacingMm } = sampler.grid
    this.size = size
    this.background = lumen.background
    this.contrast = contrastOf(lumen)
    this.unitMm = Math.max(sampler.finestMm, Math.min(UNIT_MM, radiusMm / 3))
    this.blurred = new Uint8Array(sampler.volume.voxels.length)

    // Thick slices are blurred enough as they are.
    const [is, js, ks] = spacingMm.map((mm, axis) => {
      const step = size[axis] > 1 && mm < 2 * this.unitMm ? Math.max(Math.round(this.unitMm / mm), 1) : 0
      return step > 0 ? [-step, 0, step] : [0]
    })
    const taps = ks.flatMap((k) => js.flatMap((j) => is.map((i): Vec3 => [i, j, k])))
    const weights = taps.map((tap) => 0.5 ** tap.filter(Boolean).length)
    const total = weights.reduce((sum, weight) => sum + weight)
    this.blur = this.stencilOf(taps)
    this.weights = Float32Array.from(weights, (weight) => weight / total)
  }

  /** Steps of so many units in unit directions. Across thick slices, they go one slice at least. */
  stencil(directions: readonly Vec3[], units: number): Stencil {
    const [i, j, k] = this.sampler.grid.spacingMm.map((mm) => Math.max((units * this.unitMm) / mm, 1))
    return this.stencilOf(directions.map(([x, y, z]) => [Math.round(x * i), Math.round(y * j), Math.round(z * k)]))
  }

  /** Writes the voxels that a stencil leads to, or the nearest in the scan, and gives their number. */
  place({ steps, offsets, reach }: Stencil, voxel: number, into: Int32Array): number {
    const { size } = this
    const row = (voxel / size[0]) | 0
    const k = (row / size[1]) | 0
    const i = voxel - row * size[0]
    const j = row - k * size[1]
    const isClear =
      Math.min(i, size[0] - 1 - i) >= reach[0] &&
      Math.min(j, size[1] - 1 - j) >= reach[1] &&
      Math.min(k, size[2] - 1 - k) >= reach[2]
    for (let n = 0; n < offsets.length; n++) {
      if (isClear) into[n] = voxel + offsets[n]
      else {
        const line = clamp(j + steps[3 * n + 1], 0, size[1] - 1) + size[1] * clamp(k + steps[3 * n + 2], 0, size[2] - 1)
        into[n] = clamp(i + steps[3 * n], 0, size[0] - 1) + size[0] * line
      }
    }
    return offsets.length
  }

  sharpAt(voxel: number): number {
    return (this.sampler.volume.voxels[voxel] - this.background) / this.contrast
  }

  /** Blurred over a unit. */
  at(voxel: number): number {
    return ((this.blurred[voxel] ||= this.blurredAt(voxel)) - ZERO_STEP) / STEPS_PER_SHARE
  }

  /** The greatest sharp share within a unit. */
  peakAt(voxel: number): number {
    let peak = 0
    for (let n = this.place(this.blur, voxel, this.taps) - 1; n >= 0; n--)
      peak = Math.max(peak, this.sharpAt(this.taps[n]))
    return peak
  }

  private blurredAt(voxel: number): number {
    const { taps, weights } = this
    const { floor, volume } = this.sampler
    let value = 0
    for (let n = this.place(this.blur, voxel, taps) - 1; n >= 0; n--)
      value += weights[n] * Math.max(volume.voxels[taps[n]], floor)
    return clamp(Math.round(ZERO_STEP + (STEPS_PER_SHARE * (value - this.background)) / this.contrast), 1, 255)
  }

  private stencilOf(steps: readonly Vec3[]): Stencil {
    const [width, height] = this.size
    const reach = (axis: number): number => Math.max(...steps.map((step) => Math.abs(step[axis])))
    return {
      steps: Int32Array.from(steps.flat()),
      offsets: Int32Array.from(steps, ([i, j, k]) => i + width * (j + height * k)),
      reach: [reach(0), reach(1), reach(2)]
    }
  }
}
