// ImageJ, OME and tifffile tell in a TIFF's description what its pages are.
import { unitMm } from '../../place/units'
import type { PictureLayout } from './picture-source'

/** More "channels" than this, with no slices, are slices: writers name an axis so when they are not told what it is. */
const MOST_CHANNELS = 4
const AXIS_NAMES = { C: 'channels', T: 'time points', Z: 'slices' }
type Axis = keyof typeof AXIS_NAMES

export interface Hyperstack extends Omit<PictureLayout, 'size'> {
  readonly depth: number
  readonly pageCount: number
  pageOf(slice: number, frame: number): number
}

interface Described extends Pick<PictureLayout, 'spacingMm' | 'rescale'> {
  /** From the one that runs fastest. */
  readonly axes: readonly (readonly [Axis, number])[]
  readonly images?: number
}

function imageJ(description: string, pixelsPerUnit: readonly number[]): Described {
  const text = (key: string): string | undefined => new RegExp(`^${key}=(.*)$`, 'm').exec(description)?.[1].trim()
  const number = (key: string, fallback = 1): number => Number(text(key) ?? fallback)
  const unit = (key: string): number => unitMm(text(key) ?? text('unit') ?? '') ?? NaN
  return {
    axes: [
      ['C', number('channels')],
      ['Z', number('slices')],
      ['T', number('frames')]
    ],
    images: number('images'),
    spacingMm: [unit('unit') / pixelsPerUnit[0], unit('yunit') / pixelsPerUnit[1], unit('zunit') * number('spacing')],
    // A straight line, which is also how ImageJ keeps signed values.
    rescale: text('cf') === '0' ? { slope: number('c1'), intercept: number('c0', 0) } : undefined
  }
}

function ome(description: string, channelsInPage: number): Described {
  const pixels = /<(\w+:)?Pixels\s[^>]*>/.exec(description)?.[0] ?? ''
  const text = (key: string): string | undefined => new RegExp(`\\s${key}="([^"]*)"`).exec(pixels)?.[1]
  const order = [...(text('DimensionOrder') ?? 'ZCT')].filter((letter): letter is Axis => letter in AXIS_NAMES)
  return {
    axes: order.map((axis) => [axis, Number(text(`Size${axis}`) ?? 1) / (axis === 'C' ? channelsInPage : 1)]),
    spacingMm: [...'XYZ'].map(
      (axis) => Number(text(`PhysicalSize${axis}`)) * (unitMm(text(`PhysicalSize${axis}Unit`) ?? 'um') ?? NaN)
    )
  }
}

/** Python's tifffile gives the array's shape, and may name its axes. Of unnamed ones, the last before a page's is slices. */
function shaped(description: string, channelsInPage: number): Described {
  const shape = (/"shape": \[([^\]]*)/.exec(description)?.[1] ?? '').split(',').map(Number)
  const names = /"axes": "(\w+)"/.exec(description)?.[1] ?? ''
  const inPage = channelsInPage > 1 || (shape.length > 2 && shape.at(-1) === 1) ? 3 : 2
  const counts = shape.slice(0, -inPage)
  const depthAxis = names.includes('Z') ? names.indexOf('Z') : counts.findLastIndex((count) => count > 1)
  const images = counts.reduce((product, count) => product * count, 1)
  return {
    axes: counts.map((count, n) => [n === depthAxis ? 'Z' : names[n] === 'C' ? 'C' : 'T', count] as const).reverse(),
    images: description.includes('"truncated": true') ? images : undefined
  }
}

function describe(description: string, channelsInPage: number, pixelsPerUnit: readonly number[]): Described {
  if (description.startsWith('ImageJ=')) return imageJ(description, pixelsPerUnit)
  if (/<(\w+:)?OME\b/.test(description)) return ome(description, channelsInPage)
  return /^{.*"shape": \[/.test(description) ? shaped(description, channelsInPage) : { axes: [] }
}

/** What the description makes of a file's `pages`. ImageJ may give more images than the file has directories. */
export function hyperstackOf(
  description: string,
  pages: number,
  channelsInPage: number,
  pixelsPerUnit: readonly number[]
): Hyperstack {
  const { axes, images = pages, spacingMm, rescale } = describe(description, channelsInPage, pixelsPerUnit)
  const pageCount = pages === 1 && Number.isSafeInteger(images) && images > 1 ? images : pages
  const calibration = {
    spacingMm: spacingMm && spacingMm[0] > 0 && spacingMm[1] > 0 ? spacingMm : undefined,
    rescale: rescale && Number.isFinite(rescale.slope + rescale.intercept) ? rescale : undefined
  }
  const flat = (...notices: string[]): Hyperstack => ({
    ...calibration,
    depth: pageCount,
    frameCount: 1,
    pageCount,
    pageOf: (slice) => slice,
    notices
  })
  const long = axes.filter(([, count]) => count !== 1)
  const total = long.reduce((product, [, count]) => product * count, 1)
  if (long.length === 0) return flat()
  if (total !== pageCount || !long.every(([, count]) => Number.isInteger(count) && count > 0)) {
    return flat('The description of this hyperstack does not fit its number of pages. Each page was read as a slice.')
  }
  const [axis] = long[0]
  if (long.length === 1 && axis === 'Z') return flat()
  if (long.length === 1 && (axis === 'T' || total > MOST_CHANNELS)) {
    return flat(
      `This hyperstack calls its ${total} pages ${AXIS_NAMES[axis]}, and has no slices. They were read as slices.`
    )
  }
  const place = long.findIndex(([name]) => name === 'Z')
  const depth = long[place]?.[1] ?? 1
  const faster = long.slice(0, Math.max(place, 0)).reduce((product, [, count]) => product * count, 1)
  const pageOf = (slice: number, frame: number): number =>
    (frame % faster) + faster * (slice + depth * Math.floor(frame / faster))
  return { ...flat(), depth, frameCount: total / depth, pageOf }
}
