import { availableParallelism } from 'node:os'
import type { TileEngine } from '../../../shared/distance/problem'
import { tileEngine } from '../../../shared/distance/tiles/engine'
import { openWorkspace } from './workspaces'

/** The tile engine, on all cores unless told. The kernel and the threads load on first use, and are kept. */
export function loadTileEngine(threads = availableParallelism()): TileEngine {
  return tileEngine(openWorkspace, threads)
}
