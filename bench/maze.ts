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

/** 1 for the walls of a single corridor, one voxel wide, that winds through every other row of every other plane. */
export function serpentineWalls(size: Size3): Uint8Array {
  const [width, height] = size
  const lastRow = (height - 1) & ~1
  const walls = new Uint8Array(voxelCount(size)).fill(1)
  let [x, y] = [0, 0]
  for (let z = 0; z < size[2]; z += 2) {
    const [step, end] = y === 0 ? [1, lastRow] : [-1, 0]
    for (; ; y += 2 * step) {
      const row = width * (y + height * z)
      walls.fill(0, row, row + width)
      x = width - 1 - x
      if (y === end) break
      walls[row + step * width + x] = 0
    }
    if (z + 2 < size[2]) walls[x + width * (y + height * (z + 1))] = 0
  }
  return walls
}
