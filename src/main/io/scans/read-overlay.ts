import { unmonitored } from '../../../shared/monitor'
import type { Segment } from '../../../shared/protocol/scan'
import type { Grid } from '../../../shared/volume/grid'
import type { Voxels } from '../../../shared/volume/volume'
import { explainRead } from '../files/faults'
import { readNrrdHeader } from './check/nrrd'
import { findInputs, type Inputs } from './find/find-inputs'
import { holdsDicom, openInputs, soleImage } from './open-image'
import { fitToGrid, type Use } from './overlay/fit'
import { chooseSegments, describeSegments, type Segmentation } from './overlay/segments'
import { slicerSegmentation } from './overlay/slicer-segments'
import { labelsIn, roundLabels, settleMask } from './overlay/values'
import { assemble } from './place/assemble'

export interface Overlay {
  readonly voxels: Voxels
  readonly notices: string[]
  readonly files: string[]
}

async function segmentationIn(inputs: Inputs, grid: Grid): Promise<Segmentation | undefined> {
  if (holdsDicom(inputs)) return (await import('./overlay/dicom-segments')).dicomSegmentation(inputs, grid)
  const file = soleImage(inputs)
  if (file.kind !== 'nrrd') return undefined
  const header = await readNrrdHeader(file, inputs.files).catch((error: unknown) => {
    throw explainRead(file.name, error)
  })
  return header.segments?.length ? slicerSegmentation(file, header, header.segments) : undefined
}

/** The named segments of a DICOM SEG or a .seg.nrrd. Other volumes have none. Only headers are read. */
export async function listSegments(path: string, grid: Grid): Promise<readonly Segment[]> {
  return (await segmentationIn(await findInputs([path], unmonitored), grid))?.segments ?? []
}

/** In a plain label volume, the labels are the segments. Sets the others to 0. */
function keepLabels(name: string, voxels: Voxels, wanted: string): void {
  const segments = [...labelsIn(voxels)].sort((a, b) => a - b).map((number) => ({ number, name: '' }))
  const kept = new Set(chooseSegments({ name, segments }, wanted).map(({ number }) => number))
  for (let n = 0; n < voxels.length; n++) if (voxels[n] !== 0 && !kept.has(voxels[n])) voxels[n] = 0
}

/**
 * Reads a label volume or a segmentation for a scan's grid; with `segment`, only the segments or labels that it names.
 * On another grid it is resampled by position. Where its place is in doubt, it is refused.
 */
export async function readOnGrid(path: string, grid: Grid, segment?: string, use: Use = 'seeds'): Promise<Overlay> {
  const inputs = await findInputs([path], unmonitored)
  const segmentation = await segmentationIn(inputs, grid)
  const chosen = segmentation && segment !== undefined ? chooseSegments(segmentation, segment) : undefined
  const image = segmentation?.image(chosen) ?? (await openInputs(inputs, { frame: 0 }, 'labels', unmonitored))
  const { name, frameCount } = image
  const { volume, files, ...scan } = await assemble(image, undefined, 'labels', unmonitored)
  const remarks = [...scan.notices, ...roundLabels(volume.voxels, image.rescale?.slope)]
  if (frameCount > 1) remarks.push(`It has ${frameCount} frames, and the first was read. Save any other on its own.`)
  if (!segmentation && segment !== undefined) keepLabels(name, volume.voxels, segment)
  else if (!segmentation && use === 'mask') remarks.push(...settleMask(name, volume.voxels))
  const segments = chosen ?? segmentation?.segments ?? []
  if (segmentation && segmentation.segments.length > 1) {
    const advice = chosen ? '' : ' Choose among them with --segment.'
    remarks.push(`${chosen ? 'These' : 'All'} segments were read: ${describeSegments(segments)}.${advice}`)
  }
  const { voxels, notices } = fitToGrid(image, volume, grid, use)
  return { voxels, notices: [...remarks.map((remark) => `${name}: ${remark}`), ...notices], files: [...files] }
}

/** As `readOnGrid`, with 1 wherever the file is not 0, or where a probability is a half or more. */
export async function readMask(
  path: string,
  grid: Grid,
  segment?: string
): Promise<{ mask: Uint8Array; notices: string[]; files: string[] }> {
  const { voxels, notices, files } = await readOnGrid(path, grid, segment, 'mask')
  const mask = voxels instanceof Uint8Array ? voxels : new Uint8Array(voxels.length)
  for (let offset = 0; offset < voxels.length; offset++) mask[offset] = voxels[offset] === 0 ? 0 : 1
  return { mask, notices, files }
}
