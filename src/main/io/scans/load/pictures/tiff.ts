import { fromArrayBuffer, type GeoTIFFImage } from 'geotiff'
import { cutShort, unsupported } from '../../../files/faults'
import { MAX_AXIS } from '../../../files/limits'
import type { Content } from '../../stored-image'
import { samplesIn, swapBytes, type Samples, type SampleType } from '../samples'
import { hyperstackOf } from './hyperstack'
import type { PictureSource } from './picture-source'

const BITS_PER_SAMPLE = 258
const IMAGE_DEPTH = 32997
const REDUCED_RESOLUTION = 1
/** Photometric interpretations up to this hold greys or red, green and blue as they are. */
const RGB = 2
const PALETTE = 3
const UNCOMPRESSED = 1
/** None, LZW, JPEG, deflate under both its numbers, PackBits and Zstandard. */
const DECODED = [UNCOMPRESSED, 5, 7, 8, 32946, 32773, 50000]
// prettier-ignore
const OTHER_COMPRESSIONS: Record<number, string | undefined> = {
  2: 'CCITT', 3: 'CCITT Group 3', 4: 'CCITT Group 4', 6: 'old-style JPEG', 33003: 'JPEG 2000', 33005: 'JPEG 2000',
  34712: 'JPEG 2000', 34887: 'LERC', 34925: 'LZMA', 34933: 'PNG', 50001: 'WebP', 50002: 'JPEG XL'
}
/** By TIFF's sample format. */
const NUMBERS: Record<number, string | undefined> = { 1: 'uint', 2: 'int', 3: 'float' }

const layoutOf = (page: GeoTIFFImage): string =>
  [
    page.getWidth(),
    page.getHeight(),
    page.getSamplesPerPixel(),
    page.fileDirectory.getValue('PhotometricInterpretation')
  ].join()

async function pagesOf(bytes: Buffer): Promise<GeoTIFFImage[]> {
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
  return pages
}

/** geotiff gives a fraction as its two parts. */
function perUnit(resolution: unknown): number {
  const [pixels = 1, units = 1] = Array.from((resolution ?? []) as ArrayLike<number>)
  // The fraction is only the nearest that 32 bits hold.
  return Number((pixels / units).toPrecision(6))
}

/** What sets a page apart from those that are decoded, if anything does. */
function oddityOf(page: GeoTIFFImage): string | undefined {
  const compression = page.fileDirectory.getValue('Compression') ?? UNCOMPRESSED
  if (!DECODED.includes(compression))
    return `its compression is ${OTHER_COMPRESSIONS[compression] ?? `number ${compression}`}`
  const [numbers, bits] = [NUMBERS[page.getSampleFormat()], page.getBitsPerSample()]
  if (!numbers) return 'its values are complex numbers, or of no stated kind'
  const usual = numbers === 'float' ? [16, 32, 64] : [1, 8, 16, 32]
  return usual.includes(bits) ? undefined : `its values are ${bits}-bit numbers`
}

/** The samples of an uncompressed page, or of the one that lies `later` pages after it with no directory of its own. */
async function plainSamples(name: string, bytes: Buffer, page: GeoTIFFImage, later: number): Promise<Samples> {
  const { fileDirectory } = page
  const starts = Array.from((await fileDirectory.loadValue('StripOffsets')) ?? [], Number)
  const width = page.getBitsPerSample() / 8
  const rowBytes = page.getWidth() * page.getSamplesPerPixel() * width
  const [stripBytes, pageBytes] = [rowBytes * page.getTileHeight(), rowBytes * page.getHeight()]
  const strips = starts.map((start) => bytes.subarray(start + later * pageBytes).subarray(0, stripBytes))
  const joined = Buffer.concat(strips).subarray(0, pageBytes)
  if (joined.length < pageBytes) throw cutShort(name)
  if (!page.littleEndian) swapBytes(joined, width)
  return samplesIn(joined, `${NUMBERS[page.getSampleFormat()]}${8 * width}` as SampleType)
}

/** A TIFF's pages, without its thumbnails. itk-wasm is not used: it reads 32-bit whole numbers as 0, and scales palettes. */
export async function openTiff(name: string, bytes: Buffer, content: Content): Promise<PictureSource> {
  const pages = await pagesOf(bytes)
  const [first] = pages
  if (pages.some((page) => layoutOf(page) !== layoutOf(first))) {
    throw unsupported(name, 'its pages differ in size or kind', 'Save one page, or pages that are alike.')
  }
  const tags = first.fileDirectory
  const resolution = [await tags.loadValue('XResolution'), await tags.loadValue('YResolution')].map((ratio) =>
    perUnit(ratio)
  )
  const description = String((await tags.loadValue('ImageDescription')) ?? '').replaceAll('\0', '')
  const { depth, pageCount, pageOf, ...layout } = hyperstackOf(
    description,
    pages.length,
    first.getSamplesPerPixel(),
    resolution
  )
  const photometric = tags.getValue('PhotometricInterpretation') ?? 1
  const colours = photometric === PALETTE && content === 'labels' ? await tags.loadValue('ColorMap') : undefined
  const entries = (colours?.length ?? 0) / 3
  const asColours = photometric > RGB && !colours && !description.startsWith('ImageJ=')
  const plain =
    (tags.getValue('Compression') ?? UNCOMPRESSED) === UNCOMPRESSED &&
    !first.isTiled &&
    (first.planarConfiguration === 1 || first.getSamplesPerPixel() === 1)
  const refusal = (detail: string): Error =>
    unsupported(name, detail, 'Save it as an uncompressed TIFF of 8 to 32 bits.')
  if (Number(await tags.loadValue(IMAGE_DEPTH)) > 1)
    throw unsupported(name, 'a page holds a whole volume (ImageDepth)', 'Save it with a page for each slice.')
  const values = first.getSamplesPerPixel()
  // Writers that are not told otherwise store a stack of three or four slices so.
  const stacked = values > 2 && (photometric < RGB || (first.planarConfiguration === 2 && pages.length === 1))
  const doubt = `Each pixel has ${values} values, of which three were taken as a colour. If they are slices, save each as a page.`
  if (pageCount > pages.length && !plain)
    throw refusal(`its description gives it ${pageCount} images, but it has one packed page`)
  return {
    ...layout,
    notices: [...layout.notices, ...(stacked ? [doubt] : [])],
    size: [first.getWidth(), first.getHeight(), depth],
    channels: asColours ? 3 : first.getSamplesPerPixel(),
    palette:
      colours && Array.from({ length: entries }, (_, n) => [0, 1, 2].map((part) => colours[n + part * entries] >> 8)),
    async readSlice(slice, frame) {
      const index = pageOf(slice, frame)
      if (pageCount > pages.length) return plainSamples(name, bytes, first, index)
      const [page, options] = [pages[index], { interleave: true } as const]
      try {
        if (plain && page.getBitsPerSample() === 64) return await plainSamples(name, bytes, page, 0)
        return (await (asColours ? page.readRGB(options) : page.readRasters(options))) as Samples
      } catch (error) {
        const oddity = oddityOf(page)
        throw oddity ? refusal(oddity) : error
      }
    }
  }
}
