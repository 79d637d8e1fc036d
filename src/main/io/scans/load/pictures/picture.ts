import { InputError } from '../../../../../shared/errors'
import { voxelCount } from '../../../../../shared/volume/grid'
import type { Voxels } from '../../../../../shared/volume/volume'
import { damaged, unsupported } from '../../../files/faults'
import type { InputFile } from '../../../files/input-file'
import { describeSize, MAX_PICTURE_SAMPLES } from '../../../files/limits'
import { wholeFile } from '../../../files/random-reader'
import type { Content } from '../../stored-image'
import { COLOUR_NOTICE, greyOf, type Samples } from '../samples'
import { ROUNDED_NOTICE, VoxelStore } from '../voxel-store'
import type { PictureLayout, PictureSource } from './picture-source'
import { openPng } from './png'

export type PictureFormat = 'png' | 'tiff'

export interface PictureRequest {
  readonly file: InputFile
  readonly format: PictureFormat
  readonly content: Content
  /** The last is read in place of one that is not there. */
  readonly frame: number
}

export interface DecodedPicture extends Omit<PictureLayout, 'rescale'> {
  readonly voxels: Voxels
}

/**
 * Labelling tools give a palette's numbers the meaning, with 0 for the background. But a program that only packed the
 * picture numbers its greys at will, and may not start with black: then the greys are put back.
 */
function settlePalette(voxels: Voxels, palette: NonNullable<PictureSource['palette']>): string {
  const used = [...new Set(voxels)].map((index) => [index, ...(palette[index] ?? [0, 0, 0])])
  const coloured = used.some(([, red, green, blue]) => red !== green || green !== blue)
  const blackElsewhere = used.some(([index, ...colour]) => index > 0 && colour.every((part) => part === 0))
  const greys = palette.map(([red, green, blue]) => greyOf(red, green, blue))
  const blank = used.every(([index]) => greys[index] === greys[0]) && used.length > 1
  if (blank || (coloured && !blackElsewhere))
    return 'The picture has a palette. Its numbers were read as the labels, not its colours.'
  if (used.every(([index]) => greys[index] === index))
    return 'The picture has a palette. Its numbers were read as the labels.'
  for (let n = 0; n < voxels.length; n++) voxels[n] = greys[voxels[n]]
  return 'The picture has a palette. The greys of its colours were read as the labels, with black for the background.'
}

/** Labels that were painted in colour: what is transparent becomes black, in place. Says if two colours give one grey. */
function settleColours(samples: Samples, channels: number, hasAlpha: boolean): string[] {
  const colourOf = new Map([[0, 0]])
  let merged = false
  for (let at = 0; at < samples.length; at += channels) {
    if (hasAlpha && samples[at + channels - 1] === 0) samples.fill(0, at, at + channels)
    if (channels < 3) continue
    const grey = greyOf(samples[at], samples[at + 1], samples[at + 2])
    const colour = (samples[at] * 2 ** 16 + samples[at + 1]) * 2 ** 16 + samples[at + 2]
    merged ||= (colourOf.get(grey) ?? colour) !== colour
    if (!merged) colourOf.set(grey, colour)
  }
  return merged
    ? ['Some of its colours give the same grey, and so one label. Save it with a palette, or as greys.']
    : []
}

async function toGreys(source: PictureSource, { frame, content, format }: PictureRequest): Promise<DecodedPicture> {
  const { size, frameCount, spacingMm, palette, rescale: { slope, intercept } = { slope: 1, intercept: 0 } } = source
  const store = new VoxelStore(voxelCount(size))
  const row = new Float64Array(size[0])
  const notices = new Set(source.notices)
  let colour = false
  for (let slice = 0; slice < size[2]; slice++) {
    const samples = await source.readSlice(slice, Math.min(frame, frameCount - 1))
    const channels = samples.length / (size[0] * size[1])
    if (!Number.isInteger(channels) || channels < source.channels) throw new Error('Values are missing.')
    if (content === 'labels' && !palette && channels > 1) {
      const hasAlpha = format === 'png' && channels % 2 === 0
      for (const notice of settleColours(samples, channels, hasAlpha)) notices.add(notice)
    }
    for (let j = 0, at = 0; j < size[1]; j++) {
      for (let i = 0; i < row.length; i++, at += channels) {
        row[i] =
          slope * (channels < 3 ? samples[at] : greyOf(samples[at], samples[at + 1], samples[at + 2])) + intercept
        colour ||= channels >= 3 && (samples[at] !== samples[at + 1] || samples[at] !== samples[at + 2])
      }
      store.put(size[0] * (j + size[1] * slice), row)
    }
  }
  if (colour) notices.add(COLOUR_NOTICE)
  if (store.roundedWholeNumbers) notices.add(ROUNDED_NOTICE)
  if (palette) notices.add(settlePalette(store.voxels, palette))
  return { size, frameCount, spacingMm, notices: [...notices], voxels: store.voxels }
}

export async function decodePicture(request: PictureRequest): Promise<DecodedPicture> {
  const { file, format, content } = request
  const bytes = wholeFile(file)
  try {
    const source = await (format === 'png' ? openPng : (await import('./tiff')).openTiff)(file.name, bytes, content)
    if (voxelCount(source.size) * source.channels > MAX_PICTURE_SAMPLES) {
      const detail = `at ${describeSize(source.size)} it has more than ${MAX_PICTURE_SAMPLES / 1e6} million values`
      throw unsupported(file.name, detail, 'Save it as NIfTI or NRRD, of which --crop can open a part.')
    }
    return await toGreys(source, request)
  } catch (error) {
    if (error instanceof InputError) throw error
    throw damaged(file.name, `it is cut short, or its ${format.toUpperCase()} data cannot be decoded`)
  }
}
