import { boxSize } from '../../../../shared/volume/crop'
import { voxelCount } from '../../../../shared/volume/grid'
import type { InputFile } from '../../files/input-file'
import type { ArrayHeader, LayerSegment } from '../check/array-header'
import { arrayImage } from '../load/array-image'
import { LabelCanvas, type Segmentation } from './segments'

/**
 * 3D Slicer's .seg.nrrd, whose frames are layers of segments. A segment's number is its label value, or where those
 * repeat between layers, its place in the list.
 */
export function slicerSegmentation(
  file: InputFile,
  header: ArrayHeader,
  stored: readonly LayerSegment[]
): Segmentation {
  const distinct = new Set(stored.map(({ value }) => value ?? 1)).size === stored.length
  const all = stored.map((segment, n) => ({ ...segment, number: distinct ? (segment.value ?? 1) : n + 1 }))
  return {
    name: file.name,
    segments: all.map(({ number, name }) => ({ number, name })),
    image(chosen) {
      const first = { ...arrayImage(file, header, 0), frameCount: 1 }
      if (!chosen && header.frameCount === 1) return first
      const kept = all.filter(({ number }) => chosen?.some((segment) => segment.number === number) ?? true)
      return {
        ...first,
        async read(box, monitor) {
          const canvas = new LabelCanvas(voxelCount(boxSize(box)), kept)
          const notices = new Set<string>()
          for (const layer of new Set(kept.map((segment) => segment.layer))) {
            const numbers = new Map(
              kept.filter((one) => one.layer === layer).map(({ value, number }) => [value, number])
            )
            const read = await arrayImage(file, header, layer).read(box, monitor)
            canvas.paint(0, read.voxels, (value) => numbers.get(value) ?? numbers.get(undefined) ?? 0)
            for (const notice of read.notices) notices.add(notice)
          }
          return { voxels: canvas.voxels, notices: [...notices, ...canvas.notices], reader: 'stream' }
        }
      }
    }
  }
}
