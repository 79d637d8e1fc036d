import type { Terrain, TileEngine } from '../problem'
import { TileSearch } from './search'
import type { OpenWorkspace } from './workspace'

/** Below this many voxels, one thread is done before another could help. */
const LEAST_VOXELS_FOR_THREADS = 2 ** 16

export interface Tiles extends TileEngine {
  open(terrain: Terrain): TileSearch
}

/** The tile engine, on whatever memory and threads the host can give. */
export function tileEngine(openWorkspace: OpenWorkspace, threads: number): Tiles {
  const open = (terrain: Terrain): TileSearch =>
    new TileSearch(terrain, openWorkspace, terrain.grey.length < LEAST_VOXELS_FOR_THREADS ? 1 : threads)
  return {
    open,
    solve(problem, monitor) {
      const search = open(problem)
      try {
        search.addSeeds(problem.seeds)
        search.run(problem, monitor)
        return search.finish()
      } finally {
        search.close()
      }
    }
  }
}
