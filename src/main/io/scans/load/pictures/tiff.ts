import { fromArrayBuffer, type GeoTIFFImage } from 'geotiff'
import { unsupported } from '../../../files/faults'
import { MAX_AXIS } from '../../../files/limits'
import type { Samples } from '../samples'
import type { PictureSource } from './picture-source'

const BITS_PER_SAMPLE = 258
const REDUCED_RESOLUTION = 1
/** Photometric interpretations up to this hold greys or red, green and blue as they are. */
const RGB = 2

const layoutOf = (page: GeoTIFFImage): string =>
  [
    page.getWidth(),
    page.getHeight(),
    page.getSamplesPerPixel(),
    page.fileDirectory.getValue('PhotometricInterpretation')
  ].join()

/** A TIFF's pages, without its thumbnails. itk-wasm is not used: it reads 32-bit whole numbers as 0, and scales palettes. */
export async function openTiff(name: string, bytes: Buffer): Promise<PictureSource> {
  const tiff = await fromArrayBuffer(
    bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length) as ArrayBuffer
  )
  const pages: GeoTIFFImage[] = []
  const seen = new Set<number>()
  for (let next = tiff.firstIFDOffset, index = 0; next !== 0; index++) {
    if (seen.has(next) || index > MAX_AXIS) throw new Error('Its pages run in a circle.')
    seen.add(next)
    const page = await tiff.getImage(index)
    // Files of one bit a pixel may leave this tag to its default, which geotiff does not know.
    if (!page.fileDirectory.hasTag(BITS_PER_SAMPLE)) page.fileDirectory.actualizedFields.set(BITS_PER_SAMPLE, [1])
    if (!((page.fileDirectory.getValue('NewSubfileType') ?? 0) & REDUCED_RESOLUTION)) pages.push(page)
    next = page.fileDirectory.nextIFDByteOffset
  }
  const [first] = pages
  if (pages.some((page) => layoutOf(page) !== layoutOf(first))) {
    throw unsupported(name, 'its pages differ in size or kind', 'Save one page, or pages that are alike.')
  }
  const photometric = first.fileDirectory.getValue('PhotometricInterpretation') ?? 1
  const asColours = photometric > RGB
  return {
    size: [first.getWidth(), first.getHeight(), pages.length],
    channels: asColours ? 3 : first.getSamplesPerPixel(),
    async readPage(index) {
      const options = { interleave: true } as const
      return (await (asColours ? pages[index].readRGB(options) : pages[index].readRasters(options))) as Samples
    }
  }
}
