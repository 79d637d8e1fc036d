import type { Codec, PixelFormat } from '../../load/dicom/pixel-format'
import { cutShort, damaged, unsupported } from '../../../files/faults'
import type { InputFile } from '../../../files/input-file'
import { MAX_PICTURE_SAMPLES } from '../../../files/limits'
import type { ParsedFile } from './parse-file'

const CODECS: [RegExp, Codec][] = [
  [/^1\.2\.840\.10008\.1\.2\.5$/, 'rle'],
  [/^1\.2\.840\.10008\.1\.2\.4\.(5[01357]|70|8[01])$/, 'jpeg'],
  [/^1\.2\.840\.10008\.1\.2\.4\.(9[01]|20[123])$/, 'jpeg-2000']
]
const MAX_FRAMES = 200_000

/** How the file's frames are stored. Throws if they cannot be decoded. */
export function readPixelFormat(file: InputFile, parsed: ParsedFile): PixelFormat {
  const { tags, pixels, transferSyntax, bigEndian, deflatedFrom } = parsed
  if (!pixels) throw cutShort(file.name, 'it ends before its pixels')
  const refuse = (detail: string): Error =>
    unsupported(file.name, detail, 'Export it as uncompressed grey-level DICOM.')
  const codec = pixels.encapsulated ? CODECS.find(([uid]) => uid.test(transferSyntax))?.[1] : 'none'
  if (!codec) throw refuse(`its compression (transfer syntax ${transferSyntax}) is not one that Greyway decodes`)
  const [columns, rows] = [tags.number('Columns') ?? 0, tags.number('Rows') ?? 0]
  const channels = tags.number('SamplesPerPixel') ?? 1
  const frameCount = tags.number('NumberOfFrames') || 1
  const photometric = tags.text('PhotometricInterpretation') ?? 'MONOCHROME2'
  const bitsAllocated = tags.number('BitsAllocated') ?? 16
  if (columns * rows === 0 || !Number.isInteger(frameCount) || frameCount < 1 || frameCount > MAX_FRAMES) {
    throw damaged(file.name, `its header gives a size of ${columns}x${rows}x${frameCount}`)
  }
  if (columns * rows * channels > MAX_PICTURE_SAMPLES) {
    throw unsupported(
      file.name,
      `frames of ${columns}x${rows} are too large to decode`,
      'Convert it to NIfTI, and use --crop.'
    )
  }
  const segmentation = tags.has('SegmentSequence')
  if (photometric === 'PALETTE COLOR' && !segmentation) throw refuse('its pixels are numbers in a colour palette')
  if (![1, 3].includes(channels) || (channels === 1 && photometric.startsWith('YBR'))) {
    throw refuse(`it has ${channels} values a pixel for ${photometric}`)
  }
  const binary = bitsAllocated === 1 && segmentation && channels === 1 && codec !== 'rle'
  if (!binary && !(pixels.float ? [32, 64] : [8, 16, 32]).includes(bitsAllocated))
    throw refuse(`its pixels have ${bitsAllocated} bits`)

  const bitsStored = Math.min(tags.number('BitsStored') || bitsAllocated, bitsAllocated)
  const highBit = tags.number('HighBit') ?? 0
  const signed = tags.number('PixelRepresentation') === 1
  const marks = [tags.number('PixelPaddingValue'), tags.number('PixelPaddingRangeLimit')]
    .filter((value) => value !== undefined)
    .map((value) => (signed ? (value << 16) >> 16 : value))
  return {
    file,
    codec,
    bigEndian,
    deflatedFrom,
    start: pixels.start,
    length: pixels.length,
    frameCount,
    columns,
    rows,
    channels,
    planar: tags.number('PlanarConfiguration') === 1,
    photometric,
    bitsAllocated,
    bitsStored,
    highBit: highBit >= bitsStored && highBit < bitsAllocated ? highBit : bitsStored - 1,
    numbers: pixels.float ? 'float' : signed ? 'signed' : 'unsigned',
    padding: marks.length > 0 && channels === 1 ? [Math.min(...marks), Math.max(...marks)] : undefined
  }
}
