import { InputError } from '../../shared/errors'
import { CHUNK_BYTES } from '../../shared/protocol/jobs'
import { voxelCount, type Size3 } from '../../shared/volume/grid'
import { VOXEL_ARRAYS, voxelTypeOf, type Voxels } from '../../shared/volume/volume'
import type { OpenScan } from './open-scan'

/** What the solver keeps between jobs: one scan, and what has been worked out on it. */
export class Workspace {
  private current?: OpenScan

  replace(scan: OpenScan | undefined): void {
    this.current?.close()
    this.current = scan
  }

  scan(id: string): OpenScan {
    if (this.current?.id === id) return this.current
    throw new InputError('That scan is no longer open. Open it again.')
  }

  /** A copy of one piece of an array that a job has offered. */
  chunk(arrayId: string, index: number): Uint8Array<ArrayBuffer> {
    const { array } = this.offered(arrayId)
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength)
    return bytes.slice(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES)
  }

  /** A copy of the plane at `index` along an axis, of such an array on the scan's grid. */
  plane(arrayId: string, axis: number, index: number): Uint8Array<ArrayBuffer> {
    const { array, size } = this.offered(arrayId)
    if (index >= size[axis] || array.length !== voxelCount(size)) throw new InputError('The result has no such slice.')
    const run = [1, size[0], size[0] * size[1]][axis]
    const plane = new VOXEL_ARRAYS[voxelTypeOf(array)](array.length / size[axis])
    for (let from = index * run, to = 0; to < plane.length; from += run * size[axis]) {
      for (let n = 0; n < run; n++) plane[to++] = array[from + n]
    }
    return new Uint8Array(plane.buffer)
  }

  private offered(arrayId: string): { array: Voxels; size: Size3 } {
    const array = this.current?.offered(arrayId)
    if (!array || !this.current) throw new InputError('The solver no longer holds this result. Compute it again.')
    return { array, size: this.current.scan.volume.grid.size }
  }
}
