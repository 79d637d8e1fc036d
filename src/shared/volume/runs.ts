/** A set of voxels as pairs of numbers: the offset at which a run starts, then its length. Runs ascend. */
export type VoxelRuns = readonly number[]

/** The runs of the given offsets, which may come in any order and repeat. */
export function toRuns(offsets: ArrayLike<number>): number[] {
  const runs: number[] = []
  let end = -1
  for (const offset of Uint32Array.from(offsets).sort()) {
    if (offset === end) runs[runs.length - 1]++
    else if (offset > end) runs.push(offset, 1)
    end = offset + 1
  }
  return runs
}

/** The runs of the voxels that are not 0. */
export function maskToRuns(mask: Uint8Array): number[] {
  const runs: number[] = []
  for (let offset = 0; offset < mask.length; offset++) {
    if (mask[offset] === 0) continue
    if (offset > 0 && mask[offset - 1] !== 0) runs[runs.length - 1]++
    else runs.push(offset, 1)
  }
  return runs
}

export function countInRuns(runs: VoxelRuns): number {
  let count = 0
  for (let pair = 1; pair < runs.length; pair += 2) count += runs[pair]
  return count
}

export function offsetsInRuns(runs: VoxelRuns): Uint32Array {
  const offsets = new Uint32Array(countInRuns(runs))
  let filled = 0
  for (let pair = 0; pair < runs.length; pair += 2) {
    for (let step = 0; step < runs[pair + 1]; step++) offsets[filled++] = runs[pair] + step
  }
  return offsets
}

/** Writes `value` into every voxel of the runs. */
export function fillRuns<T extends Uint8Array | Uint16Array>(voxels: T, runs: VoxelRuns, value: number): T {
  for (let pair = 0; pair < runs.length; pair += 2) voxels.fill(value, runs[pair], runs[pair] + runs[pair + 1])
  return voxels
}
