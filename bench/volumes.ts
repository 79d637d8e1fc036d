import { seededRandom } from '../src/shared/random'
import { fromOffset, voxelCount, type Size3 } from '../src/shared/volume/grid'

/** 1 for the walls of a maze whose corridors are one voxel wide, and join all the voxels with even indices. */
export function mazeWalls(size: Size3, seed: number): Uint8Array {
  const random = seededRandom(seed)
  const strides = [1, size[0], size[0] * size[1]]
  const walls = new Uint8Array(voxelCount(size)).fill(1)
  const trail = [0]
  walls[0] = 0
  while (trail.length > 0) {
    const room = trail[trail.length - 1]
    const place = fromOffset(size, room)
    const ways: number[] = []
    strides.forEach((stride, axis) => {
      if (place[axis] >= 2 && walls[room - 2 * stride]) ways.push(-stride)
      if (place[axis] + 2 < size[axis] && walls[room + 2 * stride]) ways.push(stride)
    })
    if (ways.length === 0) {
      trail.pop()
      continue
    }
    const way = ways[Math.floor(random() * ways.length)]
    walls[room + way] = walls[room + 2 * way] = 0
    trail.push(room + 2 * way)
  }
  return walls
}
