import { voxelCount } from '../../volume/grid'
import { CorridorSearch, isCorridors } from '../corridors'
import type { DistanceSearch, Terrain, TileEngine } from '../problem'
import { TileSearch } from './search'
import type { OpenWorkspace } from './workspace'

/** Below this many voxels, one thread is done before another could help. */
const LEAST_VOXELS_FOR_THREADS = 2 ** 16

export function threadsFor(voxels: number, threads: number): number {
  return voxels < LEAST_VOXELS_FOR_THREADS ? 1 : threads
}

/** The tile engine, on whatever memory and threads the host can give. */
export function tileEngine(openWorkspace: OpenWorkspace, threads: number): TileEngine {
  function open(terrain: Terrain): DistanceSearch {
    const { mask, size } = terrain
    if (mask && isCorridors(terrain)) return new CorridorSearch({ ...terrain, mask })
    return new TileSearch(terrain, openWorkspace, threadsFor(voxelCount(size), threads))
  }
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
