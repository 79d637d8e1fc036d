import type { Monitor } from '../../../shared/monitor'
import { cropVoxels } from '../../../shared/volume/crop'
import { chooseFrame } from './find/frames'
import type { PictureRequest } from './load/pictures/picture'
import { runOnThread } from './load/threads'
import { assumedStack } from './place/placement'
import type { StoredImage } from './stored-image'

/**
 * A PNG or TIFF picture, with the pages of a TIFF as slices. Its resolution is meant for print, and is used only where
 * ImageJ or OME give it a unit.
 */
export async function openPicture(
  { file, format, content }: Omit<PictureRequest, 'frame'>,
  chosenFrame: number | undefined,
  monitor: Monitor
): Promise<StoredImage> {
  const request = { file, format, content, frame: chosenFrame ?? 0 }
  const { size, frameCount, spacingMm, notices, voxels } = await runOnThread('picture', request, monitor)
  const chosen = chooseFrame(file.name, frameCount, chosenFrame, 'channels or time points of a hyperstack')
  const { stack, notice } = assumedStack(size, spacingMm ?? [])
  return {
    name: file.name,
    format: format.toUpperCase(),
    modality: 'unknown',
    description: file.name,
    frameCount,
    frame: chosen.frame,
    stack,
    placed: false,
    notices: [
      spacingMm ? notice : 'A picture has no place in a patient. Its pixels were taken as 1 mm.',
      ...chosen.notices,
      ...notices
    ],
    files: [file.path],
    read: async (box) => ({
      voxels: cropVoxels(voxels, size, box),
      notices: [],
      reader: format === 'png' ? 'itk-wasm' : 'stream'
    })
  }
}
