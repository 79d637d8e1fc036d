import { InputError } from '../../errors'
import type { Sphere } from '../../protocol/geometry'
import {
  contains,
  nearestVoxel,
  toIndex,
  toOffset,
  toPatient,
  voxelCount,
  type Grid,
  type PointLps
} from '../../volume/grid'
import { locateVoxel } from '../../volume/locate'
import { distance } from '../../volume/vec3'

/** Where a route may not go: outside the volume, outside the mask, and inside the no-go spheres. */
export class Obstacles {
  constructor(
    private readonly grid: Grid,
    readonly mask: Uint8Array | undefined,
    readonly spheres: readonly Sphere[]
  ) {}

  readonly allows = (point: PointLps): boolean => {
    const voxel = nearestVoxel(toIndex(this.grid, point))
    if (!contains(this.grid.size, voxel) || this.mask?.[toOffset(this.grid.size, voxel)] === 0) return false
    return this.spheres.every(({ centre, radiusMm }) => distance(centre, point) >= radiusMm)
  }

  /** Throws an `InputError` that names a user's point if a route cannot pass through it. */
  check(point: PointLps, name: string): void {
    const voxel = locateVoxel(this.grid, point, name)
    if (this.mask?.[voxel] === 0)
      throw new InputError(`${name} lies outside the mask. Move it into the mask, or use another mask.`)
    if (!this.allows(point))
      throw new InputError(`${name} lies in a no-go sphere. Move the point, or move or shrink the sphere.`)
  }

  /** The error for a point that no path reaches. */
  unreachable(name: string, from: string, maxDistance: number | undefined): InputError {
    const limits = [
      this.mask && ['inside the mask', 'widen the mask'],
      this.spheres.length > 0 && ['outside the no-go spheres', 'move or remove a sphere'],
      maxDistance !== undefined && [`within the greatest distance of ${maxDistance}`, 'raise that distance']
    ].filter((limit) => Array.isArray(limit))
    return new InputError(
      `${name} cannot be reached from ${from.toLowerCase()}: no path stays ${limits.map(([cause]) => cause).join(' and ')}. ` +
        `Move the point, or ${limits.map(([, remedy]) => remedy).join(', or ')}.`
    )
  }

  /**
   * The mask for a search on `grid`, given the scan's own mask on that grid, which is left as it is. The spheres are
   * widened so that no step between two free cells cuts one, but never over the cells in `keep`.
   */
  maskOn(grid: Grid, given: Uint8Array | undefined, keep: readonly number[]): Uint8Array | undefined {
    if (this.spheres.length === 0) return given
    const { size, spacingMm } = grid
    const mask = given?.slice() ?? new Uint8Array(voxelCount(size)).fill(1)
    const halfStepMm = Math.hypot(...spacingMm.filter((_, axis) => size[axis] > 1)) / 2
    for (const sphere of this.spheres) {
      const radiusMm = Math.hypot(sphere.radiusMm, halfStepMm)
      const middle = toIndex(grid, sphere.centre)
      const low = middle.map((index, axis) => Math.max(Math.ceil(index - radiusMm / spacingMm[axis]), 0))
      const high = middle.map((index, axis) => Math.min(index + radiusMm / spacingMm[axis], size[axis] - 1))
      for (let k = low[2]; k <= high[2]; k++) {
        for (let j = low[1]; j <= high[1]; j++) {
          for (let i = low[0]; i <= high[0]; i++) {
            if (distance(toPatient(grid, [i, j, k]), sphere.centre) < radiusMm) mask[toOffset(size, [i, j, k])] = 0
          }
        }
      }
    }
    for (const cell of keep) mask[cell] = 1
    return mask
  }
}
