import { InputError } from '../../../../shared/errors'
import type { Segment } from '../../../../shared/protocol/scan'
import { boxSize } from '../../../../shared/volume/crop'
import { voxelCount, type Grid } from '../../../../shared/volume/grid'
import { distance, dot, lerp } from '../../../../shared/volume/vec3'
import { damaged, explainRead, unsupported } from '../../files/faults'
import type { InputFile } from '../../files/input-file'
import { checkVoxelLimit, someOf } from '../../files/limits'
import { parseFile, type ParsedFile } from '../check/dicom/parse-file'
import { readPixelFormat } from '../check/dicom/pixel-format'
import { slicesOf } from '../check/dicom/slices'
import type { Inputs } from '../find/find-inputs'
import { decodeSlices, requestFor } from '../load/dicom/decode-slices'
import { byPlace, gapsOf, normalOf, placeSlices, type PlacedSlice } from '../place/depths'
import { stackGeometry } from '../place/stack-geometry'
import type { StoredImage } from '../stored-image'
import { LabelCanvas, type Segmentation } from './segments'

/** Frames whose corners or directions differ by more are not of one stack: in pixels, and as unit vectors. */
const SAME_CORNER = 0.25
const SAME_DIRECTION = 0.002

/** A plane of the volume, and the frames that lie in it. */
interface Plane {
  readonly place: PlacedSlice
  readonly frames: readonly PlacedSlice[]
}

/**
 * Writers leave out the frames that mark nothing, so empty planes are put between the others. The spacing is the least
 * gap, unless that is wider than both the file and the scan give for a slice.
 */
function planesOf(name: string, frames: readonly PlacedSlice[], scan: Grid): Plane[] {
  const places = byPlace(frames)
  const [{ orientation, pitchMm, thicknessMm, format, pixelMm }] = frames
  const cornerMm = SAME_CORNER * Math.min(...pixelMm)
  if (places.some((place) => place.some(({ position }) => distance(position, place[0].position) > cornerMm))) {
    throw unsupported(name, 'its frames are tiles, side by side', 'Save it as a label volume.')
  }
  const cosines = scan.axes.map((axis) => Math.abs(dot(axis, normalOf(orientation))))
  const sliceMm = Math.max(pitchMm ?? thicknessMm ?? 0, scan.spacingMm[cosines.indexOf(Math.max(...cosines))])
  const gaps = gapsOf(places.map(([first]) => first))
  const leastMm = gaps.reduce((least, gap) => Math.min(least, gap), Infinity)
  const spacingMm = leastMm < 1.5 * sliceMm ? leastMm : sliceMm
  // Next to each other, frames of an unevenly spaced scan lie as far apart as they are thick.
  const uneven = places.some(([first]) => first.thicknessMm !== thicknessMm)
  const steps = gaps.map((gap, n) => {
    const own = Math.max(spacingMm, ((places[n][0].thicknessMm ?? 0) + (places[n + 1][0].thicknessMm ?? 0)) / 2)
    return Math.max(1, Math.round(gap / (uneven ? own : spacingMm)))
  })
  checkVoxelLimit(name, [format.columns, format.rows, steps.reduce((sum, count) => sum + count, 1)])
  return places.flatMap((own, n) => {
    const [from, to] = [own[0], places[n + 1]?.[0] ?? own[0]]
    return Array.from({ length: steps[n] ?? 1 }, (_, step) => {
      const share = step / (steps[n] ?? 1)
      const depthMm = from.depthMm + share * (to.depthMm - from.depthMm)
      const place = { ...from, position: lerp(from.position, to.position, share), depthMm, thicknessMm: spacingMm }
      return { place, frames: step === 0 ? own : [] }
    })
  })
}

function segImage(file: InputFile, parsed: ParsedFile, chosen: readonly Segment[], scan: Grid): StoredImage {
  const { name } = file
  const { tags } = parsed
  const stored = slicesOf(tags, readPixelFormat(file, parsed))
  const axes = stored[0].orientation
  const alike = stored.every(
    ({ position, orientation }) =>
      position && axes?.every((axis, n) => orientation && distance(axis, orientation[n]) < SAME_DIRECTION)
  )
  if (!alike) throw unsupported(name, 'its frames are not parallel planes in the patient', 'Save it as a label volume.')
  const { slices, notices } = placeSlices(stored, 'SEG')
  const planes = planesOf(name, slices, scan)

  const type = tags.text('SegmentationType')
  const least = type === 'FRACTIONAL' ? (tags.number('MaximumFractionalValue') || 255) / 2 : 1
  if (type === 'FRACTIONAL') notices.push('Its segments are fractions. A voxel counts from one half up.')
  const numbers = new Set(chosen.map(({ number }) => number))
  const isLabelMap = type === 'LABELMAP'
  if (!isLabelMap && slices.some(({ segment }) => segment === undefined))
    throw damaged(name, 'a frame names no segment')
  return {
    ...stackGeometry(planes.map(({ place }) => place)),
    name,
    format: 'DICOM SEG',
    modality: 'other',
    description: name,
    frameCount: 1,
    frame: 0,
    placed: true,
    notices,
    files: [file.path],
    async read(box, monitor) {
      const [width, height] = boxSize(box)
      const canvas = new LabelCanvas(voxelCount(boxSize(box)), chosen)
      const wanted = planes
        .slice(...box[2])
        .flatMap(({ frames }, plane) => frames.map((frame) => ({ frame, plane })))
        .filter(({ frame }) => isLabelMap || numbers.has(frame.segment ?? 0))
      const requests = wanted.map(({ frame }) =>
        requestFor(frame, width * height < frame.format.columns * frame.format.rows ? box : undefined)
      )
      await decodeSlices(
        requests,
        (result, index) => {
          if ('failure' in result) throw new InputError(result.failure)
          const { frame, plane } = wanted[index]
          const numberOf = (value: number): number =>
            isLabelMap ? (numbers.has(value) ? value : 0) : value >= least ? (frame.segment ?? 0) : 0
          canvas.paint(plane * width * height, result.values, numberOf)
        },
        monitor
      )
      return { voxels: canvas.voxels, notices: canvas.notices, reader: requests[0]?.reader ?? 'stream' }
    }
  }
}

/** The DICOM SEG that was named, or the only one among the files, if any. `scan` settles a spacing that is in doubt. */
export function dicomSegmentation({ name, files, named }: Inputs, scan: Grid): Segmentation | undefined {
  const candidates = named ? [named] : files.filter(({ kind }) => kind === 'dicom')
  const found = candidates.flatMap((file) => {
    try {
      const parsed = parseFile(file)
      return parsed.tags.has('SegmentSequence') && parsed.tags.has('Rows') ? [{ file, parsed }] : []
    } catch (error) {
      if (candidates.length === 1) throw explainRead(file.name, error)
      return []
    }
  })
  if (found.length > 1) {
    throw new InputError(
      `${name} holds several segmentations (${someOf(found.map(({ file }) => file.name))}). Name one.`
    )
  }
  if (found.length === 0) return undefined
  const [{ file, parsed }] = found
  const segments = parsed.tags
    .items('SegmentSequence')
    .map((item) => ({ number: item.number('SegmentNumber') ?? 0, name: item.prose('SegmentLabel', parsed.tags) ?? '' }))
    .filter(({ number }) => number > 0)
  return { name: file.name, segments, image: (chosen = segments) => segImage(file, parsed, chosen, scan) }
}
