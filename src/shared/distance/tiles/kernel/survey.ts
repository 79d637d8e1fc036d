import { MAP, UNREACHED } from './layout'

/** Of the map's first voxels, a multiple of four, it writes for each lane how many are reached, then the farthest. */
export function surveyMap(voxels: i32, to: usize): void {
  const unreached = i32x4.splat(UNREACHED)
  let counts = i32x4.splat(0)
  let greatest = i32x4.splat(0)
  for (let at = load<usize>(MAP), end = at + 4 * voxels; at < end; at += 16) {
    const distances = v128.load(at)
    const isReached = i32x4.lt_s(distances, unreached)
    counts = i32x4.sub(counts, isReached)
    greatest = i32x4.max_s(greatest, v128.and(distances, isReached))
  }
  v128.store(to, counts)
  v128.store(to, greatest, 16)
}
