import type { Size3 } from '../../volume/grid'
import type { Range, Volume } from '../../volume/volume'
import { perAxis, type Cells } from './cells'
import { Fields, planeBytes, type Field, type FilterKernel, type Taps3 } from './fields'
import { KEEP_BEST, NORMALISE, RATE_SCALE } from './kernel/layout'
import { gaussianTaps, meanTaps, type Spacing, type Taps } from './taps'

/** How values become shares: 0 at the background, and 1 at the background plus the contrast. */
export interface Contrast {
  readonly background: number
  readonly contrast: number
  /** The filters read greater shares as this, so that calcium and metal are no better tubes than the lumen. */
  readonly cap: number
  /** The user's range of the lumen's values. Where it is given, the share is 1 within it and 0 well outside. */
  readonly range?: Range
}

/** What the filters find, for each cell. */
export interface Shape {
  /** The value as a share of the contrast, slightly blurred, and not capped. */
  readonly share: Float32Array
  /** 0 in flat or shapeless matter, and 0.4 to 0.75 on the axis of a round tube. */
  readonly tubularity: Float32Array
  /** How deep a dark line runs through the cell, such as that between two vessels that touch. */
  readonly valley: Float32Array
  /** The blur at which the tubularity was greatest. Only if asked for. */
  readonly scaleMm?: Float32Array
}

export interface ShapeOptions {
  readonly withScales?: boolean
  readonly largestScaleMm?: number
  /** Finer scales count for less, by the root of their share of this. */
  readonly thinScaleMm?: number
  /** The deviation of a cell's share. The valleys that it would make are left out. */
  readonly noise?: number
  readonly progress?: (fraction: number) => void
}

/** A round tube is most tubular at a scale this many times smaller than its radius. */
export const RADIUS_PER_SCALE = 2.2

/** Scales stop here: a wider blur finds the heart's chambers, and no artery needs it. */
const LARGEST_SCALE_MM = 14
/** The weights of the two curvatures across a tube. The weaker one counts more, which tells a tube from a sheet. */
const ACROSS = [0.6, 0.4]
/** In an image one voxel thick a tube has only one such curvature, and the other is that along it. */
const ACROSS_FLAT = [-0.5, 1]
/** What a curvature along the tube takes away: upwards at a gap or a seam, downwards in a blob. */
const ALONG = [1, 0.5]
/** What a slope takes away. The edge of any bright organ curves like a tube, but is not level. */
const SLOPE = 0.4
/** Curvatures are judged against their own strength plus this share of the contrast, so a dim tube counts and noise does not. */
const FAINT = 0.1
/** How much the valleys within a scale's reach count against it: a bundle of vessels, or marrow, is not one wide tube. */
const ROUGHNESS = 25
/** Valleys are gathered over this share of the scale. */
const ROUGHNESS_REACH = 0.6
/** A blurred share below this is plain background, where nothing is worked out. */
const DARK = 0.02
/** Noise alone makes valleys about this many of its deviations deep. */
const VALLEY_NOISE = 0.2
/** The blur of `share`, in cells. */
const SHARE_BLUR = 0.7
/** Outside the user's range, the share falls to 0 over this part of the range's width. */
const RANGE_SKIRT = 0.25

/**
 * Rates how much each cell is like the axis of a bright tube, at scales from one cell up in steps of the root of 2,
 * halving the grid at each octave. docs/tracing.md gives the formula.
 */
export function findShape(
  kernel: FilterKernel,
  volume: Volume,
  cells: Cells,
  contrast: Contrast,
  { withScales = false, largestScaleMm = LARGEST_SCALE_MM, thinScaleMm = 0, noise = 0, progress }: ShapeOptions = {}
): Shape {
  const fields = new Fields(kernel)
  const { size } = cells.grid
  const [values, spare, blurred, valley] = [0, 1, 2, 3].map(() => fields.create(size))
  const inScan = (axis: number): Spacing => ({
    inputs: volume.grid.size[axis],
    outputs: size[axis],
    start: cells.start[axis],
    step: cells.cellMm / volume.grid.spacingMm[axis]
  })
  progress?.(0)
  fields.load(
    volume,
    values,
    tapsFor((axis) => meanTaps(inScan(axis)))
  )
  fields.run(NORMALISE, size[2], [planeBytes(size), values.address, spare.address], linesOf(contrast))
  progress?.(0.2)
  const share = fields.read(blur(fields, values, blurred, SHARE_BLUR))
  const pyramid = {
    fields,
    withScales,
    largestScaleMm,
    thinScaleMm,
    noise,
    progress,
    isFlat: volume.grid.size.includes(1)
  }
  const { best, scales } = rateOctave(pyramid, cells.cellMm, blur(fields, spare, blurred, 1), spare, valley, values)
  const shape = { share, tubularity: fields.read(best), valley: fields.read(valley) }
  return scales ? { ...shape, scaleMm: fields.read(scales) } : shape
}

interface Pyramid extends Required<Omit<ShapeOptions, 'progress'>>, Pick<ShapeOptions, 'progress'> {
  readonly fields: Fields
  readonly isFlat: boolean
}

/**
 * The best tubularity of this octave and all coarser ones. `image` is blurred by one of its cells, and is used up, as is
 * `spare`. The finest octave is given a field for its result and fills `valley`; the others read their roughness there.
 */
function rateOctave(
  pyramid: Pyramid,
  cellMm: number,
  image: Field,
  spare: Field,
  valley: Field,
  finest?: Field
): { best: Field; scales?: Field } {
  const { fields, withScales, largestScaleMm, thinScaleMm, noise, isFlat, progress } = pyramid
  const { size } = image
  const best = finest ?? fields.create(size)
  const scales = withScales ? fields.create(size) : undefined
  const rateScale = (field: Field, sigma: number, valleys?: Field, roughness?: Field): void => {
    const addresses = [field, best, scales, valleys, roughness].map((each) => each?.address ?? 0)
    const gain = Math.sqrt(Math.min((sigma * cellMm) / thinScaleMm, 1))
    const losses = [...(isFlat ? ACROSS_FLAT : ACROSS), ...ALONG, (SLOPE * sigma) / 2]
    const weights = [...losses, FAINT, ROUGHNESS, gain, DARK, VALLEY_NOISE * noise]
    fields.run(
      RATE_SCALE,
      size[2],
      [...size, ...addresses, sigma > 1 ? 1 : 0],
      [sigma ** 2, sigma * cellMm, ...weights]
    )
    progress?.(finest ? 0.4 * sigma : 0.8)
  }

  rateScale(image, 1, finest && valley, finest ? undefined : valley)
  if (Math.SQRT2 * cellMm > largestScaleMm) return { best, scales }
  blur(fields, image, spare, 1)
  rateScale(spare, Math.SQRT2, undefined, finest ? undefined : blur(fields, valley, image, ROUGHNESS_REACH))
  if (2 * cellMm > largestScaleMm || Math.max(...size) < 4) return { best, scales }

  const half = perAxis((axis) => Math.ceil(size[axis] / 2))
  const halve = (field: Field, sigma: number): Field => {
    const spacing = (axis: number): Spacing => ({ inputs: size[axis], outputs: half[axis], start: 0.5, step: 2 })
    return fields.resample(
      field,
      fields.create(half),
      tapsFor((axis) => gaussianTaps(spacing(axis), sigma))
    )
  }
  const roughness = halve(valley, ROUGHNESS_REACH * (finest ? 2 : Math.sqrt(3)))
  const coarse = rateOctave(pyramid, 2 * cellMm, halve(spare, Math.SQRT2), fields.create(half), roughness)
  const doubled = tapsFor((axis) => meanTaps({ inputs: half[axis], outputs: size[axis], start: -0.25, step: 0.5 }))
  fields.resample(coarse.best, spare, doubled)
  if (coarse.scales) fields.resample(coarse.scales, image, doubled)
  fields.run(KEEP_BEST, size[2], [planeBytes(size), best.address, spare.address, scales?.address ?? 0, image.address])
  return { best, scales }
}

function tapsFor(taps: (axis: number) => Taps): Taps3 {
  return [taps(0), taps(1), taps(2)]
}

function blur(fields: Fields, source: Field, target: Field, sigma: number): Field {
  const size: Size3 = source.size
  const spacing = (axis: number): Spacing => ({ inputs: size[axis], outputs: size[axis], start: 0, step: 1 })
  return fields.resample(
    source,
    target,
    tapsFor((axis) => gaussianTaps(spacing(axis), sigma))
  )
}

/** The kernel's arguments for turning values into shares. */
function linesOf({ background, contrast, cap, range }: Contrast): number[] {
  if (!range) return [1 / contrast, -background / contrast, 0, Infinity, Infinity, cap]
  const skirt = RANGE_SKIRT * (range[1] - range[0]) || 1e-6
  return [1 / skirt, 1 - range[0] / skirt, -1 / skirt, 1 + range[1] / skirt, 1, 1]
}
