import type { Grid } from '../../volume/grid'
import type { Vec3 } from '../../volume/vec3'
import type { Range } from '../../volume/volume'
import { depthsOf } from './depth'

/** The grey of a cell that costs 1 for each mm: the middle of an endlessly wide lumen. */
export const UNIT_GREY = 32
/** What a mm costs in the middle of a lumen like that at the user's points. */
export const LUMEN_COST = 1.3
/** Cells are rated in blocks of this many a side. */
export const BLOCK = 8
/** What a mm costs in the background, and at most in matter that is too bright. */
const OUTSIDE_COST = 200
const BRIGHT_COST = 60
/** What it costs to climb or descend an edge as high as the lumen's contrast, in mm. */
const EDGE_COST_MM = 40
/** Below this share of the lumen's contrast, a cell is plain background. */
const FAINTEST = 0.18
/** A strict search pays this many times as much for all that is not lumen. */
const STRICTNESS = 9

/** What holds for all cells of one search. */
export interface Rating {
  /** The standard deviation of a cell's value. */
  readonly noise: number
  /** Brighter cells are not lumen. */
  readonly ceiling: number
  /** No lumen is cheaper for being wider than about this. */
  readonly radiusMm: number
  /** Whether the vessel may be too thin to have a flat middle. */
  readonly isThin: boolean
  readonly isStrict: boolean
}

/** Turns the values of cells into their costs: first block by block, then `finish`. */
export class CellCosts {
  private readonly grey: Uint16Array
  /** Cells that are lumen and hold no edge. */
  private readonly inner: number[] = []
  /** The grey of each unit of penalty. */
  private readonly weight: number
  /** The grey that a cell has for lying at no depth in the lumen. */
  private readonly shallow: number

  constructor(
    private readonly grid: Grid,
    private readonly values: Float32Array,
    private readonly rating: Rating
  ) {
    this.weight = UNIT_GREY * (rating.isStrict ? STRICTNESS : 1)
    this.shallow = this.greyAtDepth(0)
    this.grey = new Uint16Array(values.length).fill(OUTSIDE_COST * this.weight + this.shallow)
  }

  /** Rates the block whose first cell is given. */
  rate([i0, j0, k0]: Vec3, background: number, contrast: number): void {
    const { values, grey, weight, shallow } = this
    const { noise, ceiling, isThin, isStrict } = this.rating
    const [width, height, depth] = this.grid.size
    const [sx, sy, sz] = this.grid.spacingMm
    const slice = width * height
    const noisePerMm = (1.5 * noise) / Math.min(sx, sy, depth > 1 ? sz : sx)
    const faintest = background + FAINTEST * contrast
    const [iEnd, jEnd, kEnd] = [Math.min(i0 + BLOCK, width), Math.min(j0 + BLOCK, height), Math.min(k0 + BLOCK, depth)]
    for (let k = k0; k < kEnd; k++) {
      for (let j = j0; j < jEnd; j++) {
        for (let i = i0, cell = i0 + width * j + slice * k; i < iEnd; i++, cell++) {
          const value = values[cell]
          if (value <= faintest) continue
          const share = (value - background) / contrast
          const dimness = share < 0.85 ? 0.85 / share : 1
          let penalty = 2 * (dimness * dimness * dimness - 1)
          if (share > 0.3) {
            const left = values[i > 0 ? cell - 1 : cell]
            const right = values[i + 1 < width ? cell + 1 : cell]
            const front = values[j > 0 ? cell - width : cell]
            const back = values[j + 1 < height ? cell + width : cell]
            const below = values[k > 0 ? cell - slice : cell]
            const above = values[k + 1 < depth ? cell + slice : cell]
            const dx = rise(left, value, right, isThin, isStrict) / sx
            const dy = rise(front, value, back, isThin, isStrict) / sy
            const dz = rise(below, value, above, isThin, isStrict) / sz
            const edgePerMm =
              (Math.sqrt(dx * dx + dy * dy + dz * dz) - noisePerMm) / (share > 1 ? value - background : contrast)
            if (edgePerMm > 0.03) penalty += EDGE_COST_MM * (edgePerMm - 0.03)
            if (value > ceiling) penalty += BRIGHT_COST * Math.min((2 * (value - ceiling)) / contrast, 1)
            else if (share > 0.5 && edgePerMm < 0.12) this.inner.push(cell)
          }
          grey[cell] =
            (penalty < OUTSIDE_COST ? penalty : OUTSIDE_COST) * weight + shallow + (share > 1.4 ? 0.3 * UNIT_GREY : 0)
        }
      }
    }
  }

  /** Rates all cells by the user's range alone. */
  rateByRange([low, high]: Range): void {
    const { values, grey, weight, shallow } = this
    for (let cell = 0; cell < values.length; cell++) {
      const miss = Math.max(low - values[cell], values[cell] - high) / (high - low)
      if (miss > 0.25) continue
      grey[cell] = shallow + (miss > 0 ? OUTSIDE_COST * weight * (0.1 + 3.6 * miss) : 0)
      if (miss <= 0) this.inner.push(cell)
    }
  }

  /** The greys, lowered with the distance from the wall. The values are used up. */
  finish(): Uint16Array {
    const { grey, inner, shallow } = this
    const depthsMm = depthsOf(this.grid, inner, 2.5 * this.rating.radiusMm, this.values)
    for (let n = 0; n < inner.length; n++) grey[inner[n]] += this.greyAtDepth(depthsMm[n]) - shallow
    return grey
  }

  private greyAtDepth(depthMm: number): number {
    const { radiusMm } = this.rating
    const { spacingMm } = this.grid
    const skinMm = Math.max(0.5 * Math.min(spacingMm[0], spacingMm[1], spacingMm[2]), 0.2 * radiusMm)
    return Math.round(UNIT_GREY * (1 + (LUMEN_COST - 1) * (radiusMm / (depthMm + skinMm)) ** 2))
  }
}

/** How much the value changes over one cell. The crest of a thin vessel is no edge; the floor of a seam is a strong one. */
function rise(before: number, value: number, after: number, sparesCrests: boolean, seesSeams: boolean): number {
  if (sparesCrests && value >= before && value >= after) return 0
  if (seesSeams && value < before && value < after) return before + after - 2 * value
  return (after - before) / 2
}
