import { randomUUID } from 'node:crypto'
import type { ArrayRef } from '../../shared/protocol/jobs'
import { RouteTracer } from '../../shared/vessel/tracer'
import { voxelTypeOf, type Voxels } from '../../shared/volume/volume'
import type { Scan } from '../io/scan'
import { loadTileEngine } from './engine/load'
import { solverFor } from './engine/methods'


/** A scan in the solver, with the searches that keep their state from one job to the next. */
export class OpenScan {
  private routeTracer?: RouteTracer
  private readonly arrays = new Map<string, { id: string; voxels: Voxels }>()

  constructor(
    readonly id: string,
    readonly scan: Scan
  ) {}

  get tracer(): RouteTracer {
    return (this.routeTracer ??= new RouteTracer(this.scan, { tiles: loadTileEngine(), solverFor }))
  }

  /** Lets the window fetch an array, in place of the last one with that role. */
  offer(role: 'scan' | 'distances' | 'labels', voxels: Voxels): ArrayRef {
    const id = randomUUID()
    this.arrays.set(role, { id, voxels })
    return { id, type: voxelTypeOf(voxels), length: voxels.length }
  }

  offered(id: string): Voxels | undefined {
    return [...this.arrays.values()].find((array) => array.id === id)?.voxels
  }

  close(): void {
    this.routeTracer?.close()
  }
}
