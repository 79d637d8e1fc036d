import { heapDijkstra } from '../../../shared/distance/dijkstra'
import type { TileEngine } from '../../../shared/distance/problem'

export function loadTileEngine(threads?: number): TileEngine {
  void threads
  return {
    solve: heapDijkstra,
    open(terrain) {
      let seeds: number[] = []
      let last = heapDijkstra({ ...terrain, seeds })
      return {
        addSeeds: (more) => void (seeds = seeds.concat(Array.from(more))),
        run: (stop, monitor) => void (last = heapDijkstra({ ...terrain, ...stop, seeds }, monitor)),
        distanceAt: (voxel) => last.distances[voxel],
        result: () => ({ ...last, distances: last.distances.slice() }),
        close: () => undefined
      }
    }
  }
}
