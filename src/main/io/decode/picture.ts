import { voxelCount, type Size3 } from '../../../shared/volume/grid'
import type { Voxels } from '../../../shared/volume/volume'
import { damaged, unsupported } from '../faults'
import type { InputFile } from '../files/input-file'
import { checkHeldSize, randomReader } from '../files/random-reader'
import { describeSize, MAX_PICTURE_SAMPLES } from '../limits'
import { greyOf, type Samples } from '../voxels/samples'
import { VoxelStore } from '../voxels/voxel-store'
import { readWithItk } from './itk'

export type PictureFormat = 'png' | 'tiff'

export interface DecodedPicture {
  readonly size: Size3
  readonly colour: boolean
  readonly voxels: Voxels
}

export async function decodePicture({
  file,
  format
}: {
  file: InputFile
  format: PictureFormat
}): Promise<DecodedPicture> {
  checkHeldSize(file.name, file.size)
  const bytes = randomReader(file).read(0, file.size)
  const unreadable = damaged(file.name, `it is cut short, or a kind of ${format.toUpperCase()} that cannot be decoded`)
  const header = await readWithItk(format, bytes, true)
  if (!header || header.size.includes(0)) throw unreadable
  const size: Size3 = [header.size[0], header.size[1], header.size[2] ?? 1]
  const channels = header.imageType.components
  if (voxelCount(size) * channels > MAX_PICTURE_SAMPLES) {
    const detail = `at ${describeSize(size)} it has more than ${MAX_PICTURE_SAMPLES / 1e6} million values`
    throw unsupported(file.name, detail, 'Save it as NIfTI or NRRD, of which --crop can open a part.')
  }
  const samples = (await readWithItk(format, bytes))?.data as Samples | undefined
  if (samples?.length !== voxelCount(size) * channels) throw unreadable

  const store = new VoxelStore(voxelCount(size))
  const row = new Float64Array(size[0])
  let colour = false
  for (let offset = 0; offset < voxelCount(size); offset += row.length) {
    for (let i = 0, at = offset * channels; i < row.length; i++, at += channels) {
      row[i] = channels < 3 ? samples[at] : greyOf(samples[at], samples[at + 1], samples[at + 2])
      colour ||= channels >= 3 && (samples[at] !== samples[at + 1] || samples[at] !== samples[at + 2])
    }
    store.put(offset, row)
  }
  return { size, colour, voxels: store.voxels }
}
