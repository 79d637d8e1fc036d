import { InputError } from '../../../../../shared/errors'
import { voxelCount, type Size3 } from '../../../../../shared/volume/grid'
import type { Voxels } from '../../../../../shared/volume/volume'
import { damaged, unsupported } from '../../../files/faults'
import type { InputFile } from '../../../files/input-file'
import { checkHeldSize, randomReader } from '../../../files/random-reader'
import { describeSize, MAX_PICTURE_SAMPLES } from '../../../files/limits'
import { greyOf, samplesIn, type SampleType } from '../samples'
import { VoxelStore } from '../voxel-store'
import { ItkReader } from '../itk'
import type { PictureSource } from './picture-source'

export type PictureFormat = 'png' | 'tiff'

export interface DecodedPicture {
  readonly size: Size3
  readonly colour: boolean
  readonly voxels: Voxels
}

/** The size is taken from the header's own bytes, since itk-wasm allocates the picture even to tell it. */
async function openPng(name: string, bytes: Buffer): Promise<PictureSource> {
  const size: Size3 = [bytes.readUInt32BE(16), bytes.readUInt32BE(20), 1]
  checkSamples(name, size, 1)
  const image = (await ItkReader.open('png')).read(bytes)
  if (!image) throw new Error('It cannot be decoded.')
  return {
    size,
    channels: image.imageType.components,
    readPage: async () => samplesIn(image.bytes, image.imageType.componentType as SampleType)
  }
}

function checkSamples(name: string, size: Size3, channels: number): void {
  if (voxelCount(size) * channels <= MAX_PICTURE_SAMPLES) return
  const detail = `at ${describeSize(size)} it has more than ${MAX_PICTURE_SAMPLES / 1e6} million values`
  throw unsupported(name, detail, 'Save it as NIfTI or NRRD, of which --crop can open a part.')
}

async function toGreys({ size, channels, readPage }: PictureSource): Promise<DecodedPicture> {
  const store = new VoxelStore(voxelCount(size))
  const row = new Float64Array(size[0])
  let colour = false
  for (let page = 0; page < size[2]; page++) {
    const samples = await readPage(page)
    if (samples.length === 0 || samples.length !== size[0] * size[1] * channels) throw new Error('Values are missing.')
    for (let j = 0, at = 0; j < size[1]; j++) {
      for (let i = 0; i < row.length; i++, at += channels) {
        row[i] = channels < 3 ? samples[at] : greyOf(samples[at], samples[at + 1], samples[at + 2])
        colour ||= channels >= 3 && (samples[at] !== samples[at + 1] || samples[at] !== samples[at + 2])
      }
      store.put(size[0] * (j + size[1] * page), row)
    }
  }
  return { size, colour, voxels: store.voxels }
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
  try {
    const source = await (format === 'png' ? openPng : (await import('./tiff')).openTiff)(file.name, bytes)
    checkSamples(file.name, source.size, source.channels)
    return await toGreys(source)
  } catch (error) {
    if (error instanceof InputError) throw error
    throw damaged(file.name, `it is cut short, or a kind of ${format.toUpperCase()} that cannot be decoded`)
  }
}
