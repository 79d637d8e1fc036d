import { boxSize, type Box } from '../../../../shared/volume/crop'
import { voxelCount } from '../../../../shared/volume/grid'
import type { Voxels } from '../../../../shared/volume/volume'
import { unsupported } from '../../files/faults'
import type { InputFile } from '../../files/input-file'
import { wholeFile } from '../../files/random-reader'
import { ItkReader, type ItkImage } from './itk'
import { samplesIn, type SampleType } from './samples'
import { VoxelStore } from './voxel-store'

export interface MincRequest {
  readonly file: InputFile
  /** Without it, only the header is read. */
  readonly part?: { readonly box: Box; readonly frame: number }
}

/** Geometry as the file has it: in RAS. */
export type MincImage = Pick<ItkImage, 'imageType' | 'size' | 'spacing' | 'origin' | 'direction'> & { voxels: Voxels }

/** MINC 2 is HDF5, so ITK reads its header too, and all of its voxels at once. Time points come as components. */
export async function readMinc({ file, part }: MincRequest): Promise<MincImage> {
  const image = (await ItkReader.open('minc')).read(wholeFile(file), !part)
  if (!image || image.size.length !== 3) {
    const detail = 'it is HDF5, but not a MINC 2 volume, or one that is incomplete or too large for ITK’s 4 GiB'
    throw unsupported(file.name, detail, 'Copy it again, or save it as NIfTI.')
  }
  const { imageType, size, spacing, origin, direction } = image
  const store = new VoxelStore(part ? voxelCount(boxSize(part.box)) : 0)
  if (part) {
    const samples = samplesIn(image.bytes, imageType.componentType as SampleType)
    const [[left, right], [top, bottom], [first, last]] = part.box
    const row = new Float64Array(right - left)
    for (let k = first, offset = 0; k < last; k++) {
      for (let j = top; j < bottom; j++, offset += row.length) {
        const start = left + size[0] * (j + size[1] * k)
        for (let i = 0; i < row.length; i++) row[i] = samples[(start + i) * imageType.components + part.frame]
        store.put(offset, row)
      }
    }
  }
  return { imageType, size, spacing, origin, direction, voxels: store.voxels }
}
