import { fileURLToPath } from 'node:url'
import { seededRandom } from '../../src/shared/random'
import { ctSlice, ctSlices, enhanced } from './dicom-files'

/** Two frames with flat runs, noise and the extremes of their type, which between them use every kind of code. */
function harsh(bits: number, signed: boolean, Rows = 16) {
  const random = seededRandom(bits)
  const least = signed ? -(2 ** (bits - 1)) : 0
  const values = Array.from({ length: 40 * Rows }, (_, n) => {
    if (n % 80 < 30) return least + (n % 80 < 6 ? (n % 2) * 2 ** (bits - 1) : 9)
    return least + (n % 80 === 50 ? 2 ** bits - 1 : Math.floor(random() * 2 ** (n % 80 < 60 ? 4 : bits)))
  })
  const layout = { Rows, Columns: 20, BitsStored: bits, HighBit: bits - 1, PixelRepresentation: Number(signed) }
  const frames = ctSlices([0, 2], (n) => ({
    ...layout,
    PixelData: Int16Array.from(values.slice(20 * Rows * n, 20 * Rows * (n + 1)))
  }))
  return { file: enhanced(frames), values: values.map((value) => value - 1024) }
}

/** It starts at 0, since DCMTK's lossy encoder shifts the least value there. */
function smooth(bits: number, channels = 1) {
  const values = Array.from({ length: 320 }, (_, n) =>
    Math.round(2 ** bits * ((n % 20) / 50 + Math.floor(n / 20) / 40))
  )
  const file = ctSlice({
    ...{ SOPClassUID: '1.2.840.10008.5.1.4.1.1.7', Rows: 16, Columns: 20, PixelRepresentation: 0 },
    ...{ BitsAllocated: bits > 8 ? 16 : 8, BitsStored: bits, HighBit: bits - 1 },
    ...{ RescaleSlope: undefined, RescaleIntercept: undefined },
    ...(channels > 1 && { SamplesPerPixel: 3, PhotometricInterpretation: 'RGB', PlanarConfiguration: 0 }),
    PixelData: new (bits > 8 ? Uint16Array : Uint8Array)(values.flatMap((value) => Array(channels).fill(value)))
  })
  return { file, values }
}

/** Name, source, the DCMTK or GDCM command that compresses it, and the error that a lossy one may leave. */
export const COMPRESSED: [string, ReturnType<typeof smooth>, string, number][] = [
  ['jpeg-lossless-signed', harsh(16, true), 'dcmcjpeg +e1', 0],
  ['jpeg-lossless-gdcm', harsh(12, true), 'gdcmconv --jpeg', 0],
  ['jpeg-lossless-fragments', harsh(12, false, 72), 'dcmcjpeg +e1 +fs 1', 0],
  ['jpeg-lossless-no-offsets', harsh(12, false, 72), 'dcmcjpeg +e1 +fs 1 -ot', 0],
  ...[2, 3, 4, 5, 6, 7].map((n): (typeof COMPRESSED)[0] => [
    `jpeg-predictor-${n}`,
    harsh(16, false),
    `dcmcjpeg +el +sv ${n}`,
    0
  ]),
  ['jpeg-ls-signed', harsh(12, true), 'dcmcjpls', 0],
  ['jpeg-ls-gdcm', harsh(16, false), 'gdcmconv --jpegls', 0],
  ['jpeg-2000-signed', harsh(16, true), 'gdcmconv --j2k', 0],
  ['jpeg-2000-12-bit', harsh(12, true), 'gdcmconv --j2k', 0],
  ['jpeg-2000-colour', smooth(8, 3), 'gdcmconv --j2k', 0],
  ['rle', harsh(16, true), 'dcmcrle', 0],
  ['rle-colour', smooth(8, 3), 'gdcmconv --rle', 0],
  ['jpeg-baseline', smooth(8), 'dcmcjpeg +eb', 3],
  ['jpeg-baseline-colour', smooth(8, 3), 'dcmcjpeg +eb', 3],
  ['jpeg-extended', smooth(12), 'dcmcjpeg +ee', 8]
]

export const compressedPath = (name: string) =>
  fileURLToPath(new URL(`../fixtures/compressed/${name}.dcm`, import.meta.url))
