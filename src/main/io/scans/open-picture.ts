import type { Monitor } from '../../../shared/monitor'
import { cropVoxels } from '../../../shared/volume/crop'
import type { DecodedPicture, PictureFormat } from './load/pictures/picture'
import { runOnThreads } from './load/threads'
import type { InputFile } from '../files/input-file'
import { chooseFrame } from './find/frames'
import type { StoredImage } from './stored-image'
import { COLOUR_NOTICE } from './load/samples'
import { assumedStack } from './place/placement'

/** A PNG or TIFF picture, with the pages of a TIFF as slices. Its resolution is meant for print, and is not used. */
export async function openPicture(
  file: InputFile,
  format: PictureFormat,
  frame: number | undefined,
  monitor: Monitor
): Promise<StoredImage> {
  chooseFrame(file.name, 1, frame)
  const pictures: DecodedPicture[] = []
  await runOnThreads('picture', [{ file, format }], (picture) => pictures.push(picture), monitor)
  const [{ size, colour, voxels }] = pictures
  return {
    name: file.name,
    format: format.toUpperCase(),
    modality: 'unknown',
    description: file.name,
    frameCount: 1,
    frame: 0,
    stack: assumedStack(size, []).stack,
    placed: false,
    notices: [
      'A picture has no place in a patient. Its pixels were taken as 1 mm.',
      ...(colour ? [COLOUR_NOTICE] : [])
    ],
    files: [file.path],
    read: async (box) => ({
      voxels: cropVoxels(voxels, size, box),
      notices: [],
      reader: format === 'png' ? 'itk-wasm' : 'stream'
    })
  }
}
