import { movesIn, sidesOf } from './neighbours'
import type { Terrain } from './problem'

/** The offsets, from `start` up to `end`, of the voxels within the mask whose grey is 0. */
export function backgroundOf({ grey, mask }: Terrain, start = 0, end = grey.length): Uint32Array {
  const found = new Uint32Array(Math.min(end, grey.length) - start)
  let count = 0
  for (let voxel = start; voxel < start + found.length; voxel++) {
    if (grey[voxel] === 0 && mask?.[voxel] !== 0) found[count++] = voxel
  }
  return found.subarray(0, count)
}

/** For each of the voxels, the number of its connected region, counting from 1 in the order of their first voxels. */
export function regionNumbers({ size, steps, grey }: Terrain, voxels: Uint32Array): Uint32Array {
  const UNNUMBERED = 0xffffffff
  const moves = movesIn(size, steps)
  const numbers = new Uint32Array(grey.length)
  for (const voxel of voxels) numbers[voxel] = UNNUMBERED
  let regions = 0
  for (const first of voxels) {
    if (numbers[first] !== UNNUMBERED) continue
    numbers[first] = ++regions
    for (let layer = [first]; layer.length > 0;) {
      const found: number[] = []
      for (const voxel of layer) {
        const sides = sidesOf(size, voxel)
        for (const { offset, leaves } of moves) {
          if (leaves & sides || numbers[voxel + offset] !== UNNUMBERED) continue
          numbers[voxel + offset] = regions
          found.push(voxel + offset)
        }
      }
      layer = found
    }
  }
  return voxels.map((voxel) => numbers[voxel])
}
