import { InputError } from '../../shared/errors'
import { voxelCount, type Grid } from '../../shared/volume/grid'
import { readMask } from '../io/scans/read-overlay'

/** The option `mask`, which is a file or one byte for each voxel. */
export async function maskOn(
  grid: Grid,
  mask?: string | Uint8Array,
  segment?: string | number
): Promise<{ mask?: Uint8Array; notices: string[]; files: string[] }> {
  if (typeof mask === 'string') return readMask(mask, grid, segment?.toString())
  if (segment !== undefined) throw new InputError('Only a mask that is a file has segments. Leave out "segment".')
  if (mask && mask.length !== voxelCount(grid.size)) {
    throw new InputError(
      `The mask has ${mask.length} values and the volume ${voxelCount(grid.size)}. Give one for each voxel.`
    )
  }
  return { mask, notices: [], files: [] }
}
