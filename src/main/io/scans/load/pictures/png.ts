import { crc32 } from 'node:zlib'
import type { Content } from '../../stored-image'
import { ItkReader } from '../itk'
import { samplesIn, type SampleType } from '../samples'
import type { PictureSource } from './picture-source'

const COLOUR_TYPE_AT = 25
const INDEXED = 3
/** For each colour type, the channels that ITK gives, at the least. */
const CHANNELS = [1, 1, 3, 3, 2, 1, 4]

/** ITK turns a palette's numbers into its colours. So the palette is taken out, and each entry set to its own number. */
function takePalette(bytes: Buffer): number[][] {
  for (let at = 8; ; at += 12 + bytes.readUInt32BE(at)) {
    if (bytes.toString('latin1', at + 4, at + 8) !== 'PLTE') continue
    const end = at + 8 + bytes.readUInt32BE(at)
    const entries = bytes.subarray(at + 8, end)
    const palette = Array.from({ length: entries.length / 3 }, (_, n) => [...entries.subarray(3 * n, 3 * n + 3)])
    palette.forEach((_, n) => entries.fill(n, 3 * n, 3 * n + 3))
    bytes.writeUInt32BE(crc32(bytes.subarray(at + 4, end)), end)
    return palette
  }
}

/** The size is taken from the header's own bytes, since itk-wasm allocates the picture even to tell it. */
export async function openPng(_name: string, bytes: Buffer, content: Content): Promise<PictureSource> {
  return {
    size: [bytes.readUInt32BE(16), bytes.readUInt32BE(20), 1],
    frameCount: 1,
    channels: CHANNELS[bytes[COLOUR_TYPE_AT]] ?? 1,
    palette: content === 'labels' && bytes[COLOUR_TYPE_AT] === INDEXED ? takePalette(bytes) : undefined,
    notices: [],
    async readSlice() {
      const image = (await ItkReader.open('png')).read(bytes)
      if (!image) throw new Error('It cannot be decoded.')
      return samplesIn(image.bytes, image.imageType.componentType as SampleType)
    }
  }
}
