import type { Seeds } from '../../shared/distance/nearest-seed'
import { InputError } from '../../shared/errors'

/** Refuses seeds from which nothing could be reached, and gives a notice for those that will be ignored. */
export function checkSeeds({ voxels, labels }: Seeds, voxelCount: number, mask?: Uint8Array): string[] {
  if (voxels.length === 0) throw new InputError('There are no seeds. Give at least one, or start from the background.')
  if (mask && mask.length !== voxelCount) throw new InputError("The mask is not on the scan's grid. Resample it first.")
  let outside = 0
  for (let index = 0; index < voxels.length; index++) {
    const seed = voxels[index]
    if (seed >>> 0 !== seed || seed >= voxelCount) {
      throw new InputError(`Seed ${index + 1} lies outside the volume. Move it inside.`)
    }
    if (labels && !(labels[index] >= 1 && Number.isInteger(labels[index]))) {
      throw new InputError(`Seed ${index + 1} has the label ${labels[index]}. Give whole numbers from 1.`)
    }
    if (mask?.[seed] === 0) outside++
  }
  if (outside === voxels.length) {
    const which = outside === 1 ? 'The seed lies' : 'All the seeds lie'
    throw new InputError(`${which} outside the mask, so nothing can be reached. Put a seed inside it, or leave it out.`)
  }
  if (outside === 0) return []
  return [`${outside} of the ${voxels.length} seeds ${outside === 1 ? 'is' : 'are'} outside the mask, and ignored.`]
}

export function noBackground(mask?: Uint8Array): InputError {
  return new InputError(
    `There is no background: no voxel${mask ? ' within the mask' : ''} has a grey of 0. ` +
      'Set a window (--window LO,HI), which makes values up to LO the background, or give seeds.'
  )
}

/** Whether every voxel of `part` is among `voxels`. */
export function includesAll(voxels: ArrayLike<number>, part: Uint32Array, voxelCount: number): boolean {
  const bits = new Uint8Array(Math.ceil(voxelCount / 8))
  for (let index = 0; index < voxels.length; index++) bits[voxels[index] >>> 3] |= 1 << (voxels[index] & 7)
  return part.every((voxel) => bits[voxel >>> 3] & (1 << (voxel & 7)))
}
