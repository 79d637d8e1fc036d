import { randomUUID } from 'node:crypto'
import type { ArrayRef } from '../../shared/protocol/jobs'
import { RouteTracer } from '../../shared/vessel/trace'
import { fillRuns, type VoxelRuns } from '../../shared/volume/runs'
import { voxelTypeOf, type Voxels } from '../../shared/volume/volume'
import type { Scan } from '../io/scans/scan'
import { loadTileEngine } from '../engine/load'
import { solverFor } from '../engine/methods'
import { DistanceTransformer } from '../engine/transform'

/** A scan in the solver, with the searches that keep their state from one job to the next. */
export class OpenScan {
  private routeTracer?: RouteTracer
  private distanceTransformer?: DistanceTransformer
  private mask?: { runs: VoxelRuns; voxels: Uint8Array }
  private readonly arrays = new Map<string, { id: string; voxels: Voxels }>()

  constructor(
    readonly id: string,
    readonly scan: Scan
  ) {}

  get tracer(): RouteTracer {
    return (this.routeTracer ??= new RouteTracer(this.scan, { tiles: loadTileEngine(), solverFor }))
  }

  get transformer(): DistanceTransformer {
    const { volume, range, modality } = this.scan
    return (this.distanceTransformer ??= new DistanceTransformer(volume, { range, modality, lends: true }))
  }

  /** The same array for the same runs, by which the transformer knows that it can update its last map. */
  maskOf(runs: VoxelRuns): Uint8Array {
    if (this.mask?.runs.length !== runs.length || this.mask.runs.some((value, at) => value !== runs[at])) {
      this.mask = { runs, voxels: fillRuns(new Uint8Array(this.scan.volume.voxels.length), runs, 1) }
    }
    return this.mask.voxels
  }

  /** Lets the window fetch an array, in place of the last one with that role. */
  offer(role: 'scan' | 'distances' | 'labels', voxels: Voxels): ArrayRef {
    const id = randomUUID()
    this.arrays.set(role, { id, voxels })
    return { id, type: voxelTypeOf(voxels), length: voxels.length }
  }

  /** The transformer lends its map, so before it works again, the map on offer must be withdrawn or copied. */
  returnMap(keepCopy: boolean): void {
    const lent = this.arrays.get('distances')
    if (!keepCopy) this.arrays.delete('distances')
    else if (lent && lent.voxels.byteLength < lent.voxels.buffer.byteLength) lent.voxels = lent.voxels.slice()
  }

  offered(id: string): Voxels | undefined {
    return [...this.arrays.values()].find((array) => array.id === id)?.voxels
  }

  close(): void {
    this.routeTracer?.close()
    this.distanceTransformer?.close()
  }
}
