// What is timed inside the benchmark's own process, with the kernel warm.
import { loadTileEngine } from '../../src/main/engine/load'
import { DistanceTransformer } from '../../src/main/engine/transform'
import { heapDijkstra } from '../../src/shared/distance/dijkstra'
import type { DistanceProblem } from '../../src/shared/distance/problem'
import { stepLengths } from '../../src/shared/distance/steps'
import { distanceSettingsSchema } from '../../src/shared/protocol/settings'
import { axialGrid, toOffset, voxelCount, type Size3 } from '../../src/shared/volume/grid'
import { figure, medianSeconds, printTable, progress } from '../frame'
import { mazeWalls, serpentineWalls } from '../maze'
import { benchVolume, middleVoxel } from './volumes'

async function hardProblems(size: Size3): Promise<[string, DistanceProblem][]> {
  const grey = new Uint8Array(voxelCount(size)).fill(1)
  const open: DistanceProblem = { size, grey, cost: 'graymat', steps: stepLengths('mm', axialGrid(size)), seeds: [0] }
  const greysOf = async (kind: 'noise' | 'maze'): Promise<DistanceProblem> => ({
    ...open,
    grey: (await benchVolume(kind, size))?.voxels ?? grey
  })
  return [
    ['noise', await greysOf('noise')],
    ['all greys 0', { ...open, grey: new Uint8Array(grey.length) }],
    ['maze of bright walls', await greysOf('maze')],
    ['maze as a mask', { ...open, mask: mazeWalls(size, 1).map((wall) => 1 - wall) }],
    ['one winding corridor as a mask', { ...open, mask: serpentineWalls(size).map((wall) => 1 - wall) }]
  ]
}

/** The inputs that suit tiles least, against the heap Dijkstra. */
export async function printAgainstHeap(sizes: readonly Size3[]): Promise<void> {
  const rows = new Map<string, string[]>()
  for (const size of sizes) {
    for (const [name, problem] of await hardProblems(size)) {
      progress(`${name}, ${size.join('x')}, against the heap`)
      const tiles = await medianSeconds(7, () => loadTileEngine().solve(problem))
      const heap = await medianSeconds(problem.mask ? 7 : 1, () => heapDijkstra(problem))
      rows.set(name, [...(rows.get(name) ?? [name]), figure(heap / tiles, 2)])
    }
  }
  const header = ['input', ...sizes.map((size) => size.join('x'))]
  await printTable('Times as fast as the plain heap Dijkstra', header, [...rows.values()])
}

/** Adds seeds one by one, and times each update beside a fresh transform from the same seeds. */
export async function printUpdates(size: Size3): Promise<void> {
  const volume = (await benchVolume('real', size)) ?? (await benchVolume('noise', size))
  if (!volume) return
  const settings = distanceSettingsSchema.parse({})
  const kept = new DistanceTransformer(volume)
  const voxels = [toOffset(size, middleVoxel(size))]
  kept.compute({ seeds: { voxels }, settings })
  const rows = [0.15, 0.85, 0.3, 0.7].map((share) => {
    voxels.push(toOffset(size, [Math.floor(share * size[0]), Math.floor((1 - share) * size[1]), size[2] >> 1]))
    const update = kept.compute({ seeds: { voxels }, settings }).solveSeconds
    const anew = new DistanceTransformer(volume, { once: true }).compute({ seeds: { voxels }, settings }).solveSeconds
    return [voxels.length, figure(update, 2), figure(anew, 2), figure(update / anew, 2)]
  })
  kept.close()
  await printTable(`Adding a seed, ${size.join('x')}`, ['seeds', 'update, s', 'anew, s', 'ratio'], rows)
}
