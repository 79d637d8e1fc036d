import { availableParallelism } from 'node:os'
import { tileEngine, type Tiles } from '../../../shared/distance/tiles/engine'
import { openWorkspace } from './workspaces'

/** The tile engine, on all cores unless told. The kernel and the threads load on first use, and are kept. */
export function loadTileEngine(threads = availableParallelism()): Tiles {
  return tileEngine(openWorkspace, threads)
}
