import { InputError } from '../errors'
import { inParts } from '../volume/parts'
import { valueRange, type Range, type Volume, type Voxels } from '../volume/volume'
import type { Cost } from './costs'
import { gradientMagnitude } from './gradient'
import { isOfWords, shiftedGreys, type GreyShift } from './grey-shift'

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
  /** If this is given, the two above are made only when they are first read: see `Terrain`. */
  readonly shift?: GreyShift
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
  const { greys, notices } = unweightedGreys(volume, settings, range)
  if ('zero' in greys && isOfWords(greys) && greyWeight === 1 && !inPlace) return deferred(greys, notices)
  const grey = 'zero' in greys ? shiftedGreys(greys, inPlace) : greys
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

function deferred(shift: GreyShift, notices: string[]): MappedGreys {
  let made: Voxels | undefined
  return {
    shift,
    notices,
    get grey() {
      return (made ??= shiftedGreys(shift, false))
    },
    get unweighted() {
      return this.grey
    }
  }
}

function unweightedGreys(
  volume: Volume,
  settings: GreySettings,
  range?: Range
): { greys: Voxels | GreyShift; notices: string[] } {
  const { voxels } = volume
  const { cost, window } = settings
  const unsigned = voxels instanceof Uint8Array || voxels instanceof Uint16Array
  if (unsigned && settings.grey === 'raw' && !window) return { greys: voxels, notices: [] }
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
    return { greys: gradientMagnitude(volume, [low, high]), notices }
  }
  const isInverted = settings.grey === 'invert'
  if (!isInverted && !window) {
    if (cost !== 'graymat' || low >= 0) return { greys: voxels, notices }
    notices.push(`GRAYMAT needs greys of 0 or more, so all values were shifted up by ${-low} to start at 0.`)
  }
  checkScale([0, high - low])
  const clamps = low > values[0] || high < values[1]
  return { greys: { voxels, zero: isInverted ? high : low, range: [low, high], clamps }, notices }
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
