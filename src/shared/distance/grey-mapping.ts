import { InputError } from '../errors'
import { inParts } from '../volume/parts'
import { valueRange, type Range, type Volume, type Voxels } from '../volume/volume'
import type { Cost } from './costs'
import { gradientMagnitude } from './gradient'

/** Between these, neither a squared difference nor the sum along any path leaves the range of float32. */
const LEAST_SCALE = 1e-30
const GREATEST_SCALE = 1e18

export const GREY_MAPPINGS = ['raw', 'invert', 'gradient'] as const

export interface GreySettings {
  readonly cost: Cost
  readonly grey: (typeof GREY_MAPPINGS)[number]
  readonly window?: Range
  readonly greyWeight?: number
}

export interface MappedGreys {
  readonly grey: Voxels
  /** Greys that are 0 just where they were before the weight. */
  readonly unweighted: Voxels
  readonly notices: string[]
}

/**
 * The greys that the costs see. In this order:
 * 1. `window` clamps the values, and its low end becomes 0.
 * 2. `invert` subtracts them from the window's top, or else from the greatest value; `gradient` takes the magnitude
 *    of their gradient, for each mm.
 * 3. For GRAYMAT, greys that are still negative are shifted to start at 0, with a notice.
 * 4. `greyWeight` multiplies them, in float32.
 *
 * The result is the volume's own array if nothing changes. Whole numbers stay in 16 bits. `inPlace` lets it
 * overwrite the volume, to save memory. The volume's `range`, if known, saves a pass.
 */
export function mapGreys(
  volume: Volume,
  settings: GreySettings,
  { inPlace = false, range }: { inPlace?: boolean; range?: Range } = {}
): MappedGreys {
  const { cost, greyWeight = 1 } = settings
  const { grey, notices } = unweightedGreys(volume, settings, inPlace, range)
  if (greyWeight === 1) return { grey, unweighted: grey, notices }
  if (greyWeight === 0) {
    if (cost === 'graymat') notices.push('At a grey weight of 0, GRAYMAT is 0 everywhere. DOCS gives plain lengths.')
    return { grey: new Uint8Array(grey.length), unweighted: grey, notices }
  }
  const scale = Math.max(...valueRange(grey).map(Math.abs)) * greyWeight
  if (scale > GREATEST_SCALE || (scale > 0 && scale < LEAST_SCALE)) {
    throw new InputError(`At a grey weight of ${greyWeight}, float32 cannot hold the distances. Give one nearer to 1.`)
  }
  const isSpare = grey instanceof Float32Array && (inPlace || grey !== volume.voxels)
  const weighted = isSpare ? grey : new Float32Array(grey.length)
  inParts(grey.length, (start, end) => {
    for (let voxel = start; voxel < end; voxel++) weighted[voxel] = grey[voxel] * greyWeight
  })
  return { grey: weighted, unweighted: weighted, notices }
}

function unweightedGreys(
  volume: Volume,
  settings: GreySettings,
  inPlace: boolean,
  range?: Range
): { grey: Voxels; notices: string[] } {
  const { voxels } = volume
  const { cost, window } = settings
  const unsigned = voxels instanceof Uint8Array || voxels instanceof Uint16Array
  if (unsigned && settings.grey === 'raw' && !window) return { grey: voxels, notices: [] }
  const values = range ?? valueRange(voxels)
  const [low, high] = window ?? values
  const notices: string[] = []
  checkScale(window ? [Math.max(low, values[0]), Math.min(high, values[1])] : values)
  if (window && (high <= values[0] || low >= values[1])) {
    notices.push(
      `The window ${low} to ${high} misses the values, ${values[0]} to ${values[1]}, so all greys are equal.`
    )
  }
  if (settings.grey === 'gradient') {
    checkScale([0, (Math.min(high, values[1]) - Math.max(low, values[0])) / Math.min(...volume.grid.spacingMm)])
    return { grey: gradientMagnitude(volume, [low, high]), notices }
  }
  const clamps = low > values[0] || high < values[1]
  if (settings.grey === 'invert') return { grey: measureFrom(voxels, high, [low, high], inPlace, clamps), notices }
  if (!window && (cost !== 'graymat' || low >= 0)) return { grey: voxels, notices }
  if (!window) notices.push(`GRAYMAT needs greys of 0 or more, so all values were shifted up by ${-low} to start at 0.`)
  return { grey: measureFrom(voxels, low, [low, high], inPlace, clamps), notices }
}

function checkScale([low, high]: Range): void {
  const scale = Math.max(Math.abs(low), Math.abs(high))
  if (scale > GREATEST_SCALE) {
    throw new InputError(
      `The values reach ${scale.toPrecision(3)}, so distances would overflow float32. Clamp them with --window LO,HI.`
    )
  }
  if (scale > 0 && scale < LEAST_SCALE) {
    throw new InputError(
      `No value exceeds ${scale.toPrecision(3)}, so distances would vanish in float32. Scale the volume up first.`
    )
  }
}

/** How far each value, clamped to the range, lies from `zero`, which is one of the range's ends. */
function measureFrom(voxels: Voxels, zero: number, [low, high]: Range, inPlace: boolean, clamps: boolean): Voxels {
  checkScale([0, high - low])
  const whole = !(voxels instanceof Float32Array) && Number.isInteger(low) && Number.isInteger(high)
  const span = whole ? high - low : Infinity
  const Greys = span < 2 ** 8 && voxels instanceof Uint8Array ? Uint8Array : span < 2 ** 16 ? Uint16Array : Float32Array
  const grey =
    inPlace && Greys.BYTES_PER_ELEMENT === voxels.BYTES_PER_ELEMENT
      ? new Greys(voxels.buffer as ArrayBuffer, voxels.byteOffset, voxels.length)
      : new Greys(voxels.length)
  const inPairs =
    !clamps && grey instanceof Uint16Array && voxels.BYTES_PER_ELEMENT === 2 && voxels.byteOffset % 4 === 0
  const paired = inPairs ? voxels.length - (voxels.length % 2) : 0
  if (inPairs) measurePairs(voxels, grey, zero, zero === low ? 1 : -1)
  inParts(voxels.length - paired, (start, end) =>
    measurePart(voxels, grey, paired + start, paired + end, zero, low, high)
  )
  return grey
}

/** The usual case of a CT, two 16-bit values at a time. All lie on one `side` of `zero`, so neither borrows from the other. */
function measurePairs(voxels: Voxels, grey: Uint16Array, zero: number, side: 1 | -1): void {
  const from = new Int32Array(voxels.buffer, voxels.byteOffset, voxels.length >> 1)
  const to = new Int32Array(grey.buffer, grey.byteOffset, from.length)
  const bias = voxels instanceof Int16Array ? 0x8000 : 0
  const twice = (value: number): number => Math.imul(value, 0x10001)
  inParts(from.length, (start, end) => measurePairsPart(from, to, start, end, twice(bias), twice(zero + bias), side))
}

// prettier-ignore
function measurePairsPart(from: Int32Array, to: Int32Array, start: number, end: number, bias: number, zero: number, side: number): void {
  for (let pair = start; pair < end; pair++) to[pair] = Math.imul(((from[pair] ^ bias) - zero) | 0, side)
}

// prettier-ignore
function measurePart(voxels: Voxels, grey: Voxels, start: number, end: number, zero: number, low: number, high: number): void {
  for (let voxel = start; voxel < end; voxel++) {
    const value = voxels[voxel]
    grey[voxel] = Math.abs((value < low ? low : value > high ? high : value) - zero)
  }
}
