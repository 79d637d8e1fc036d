import type { Monitor } from '../../../shared/monitor'
import { voxelCount, type Size3 } from '../../../shared/volume/grid'
import { scale } from '../../../shared/volume/vec3'
import { damaged, unsupported } from '../files/faults'
import type { InputFile } from '../files/input-file'
import { describeSize, MAX_PICTURE_SAMPLES } from '../files/limits'
import { chooseFrame } from './find/frames'
import { runOnThread } from './load/threads'
import { RAS_TO_LPS, scaleEach, stackOf } from './place/placement'
import type { StoredImage } from './stored-image'

export async function openMinc(
  file: InputFile,
  chosenFrame: number | undefined,
  monitor: Monitor
): Promise<StoredImage> {
  const { name } = file
  const { imageType, spacing, origin, direction, ...header } = await runOnThread('minc', { file }, monitor)
  const size: Size3 = [header.size[0], header.size[1], header.size[2]]
  if (voxelCount(size) * imageType.components > MAX_PICTURE_SAMPLES) {
    const detail = `at ${describeSize(size)} it is too large for MINC, whose limit is ${MAX_PICTURE_SAMPLES / 1e6} million values`
    throw unsupported(name, detail, 'Save it as NIfTI or NRRD, of which --crop can open a part.')
  }
  const [i, j, k] = spacing.map((mm, n) =>
    scale(
      scaleEach(
        [0, 3, 6].map((row) => direction[row + n]),
        RAS_TO_LPS
      ),
      mm
    )
  )
  const stack = stackOf(size, scaleEach(origin, RAS_TO_LPS), [i, j, k])
  if (!stack || voxelCount(size) === 0) throw damaged(name, 'its steps and directions describe no volume')
  const { frame, notices } = chooseFrame(name, imageType.components, chosenFrame)
  return {
    name,
    format: 'MINC',
    modality: 'unknown',
    description: name,
    frameCount: imageType.components,
    frame,
    stack,
    placed: true,
    notices,
    files: [file.path],
    async read(box, watcher) {
      const { voxels } = await runOnThread('minc', { file, part: { box, frame } }, watcher)
      return { voxels, notices: [], reader: 'itk-wasm' }
    }
  }
}
