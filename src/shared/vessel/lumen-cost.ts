import { toPatient, voxelCount, type Grid } from '../volume/grid'
import { distance } from '../volume/vec3'
import type { Anchor } from './anchor'
import type { Cells } from './cells'
import { contrastOf } from './lumen'
import type { Sampler } from './sampler'
import { clamp } from './statistics'

/** The grey of a cell that costs 1 for each mm: the middle of an endlessly wide lumen. */
export const UNIT_GREY = 32
/** What a mm costs in the middle of a lumen like that at the user's points. */
export const LUMEN_COST = 1.3
/** What a mm costs in the background, and at most in matter that is too bright. */
const OUTSIDE_COST = 200
const BRIGHT_COST = 60
/** What it costs to climb or descend an edge as high as the lumen's contrast, in mm. */
const EDGE_COST_MM = 40
/** Below this share of the lumen's contrast, a cell is plain background. */
const FAINTEST = 0.12
/** Wider vessels are no more attractive than this, so that no heart chamber or great vein draws a route away. */
const AMPLE_RADIUS_MM = 4
/** The lumen is learnt anew for each block of this many cells a side. */
const BLOCK = 8

/**
 * The greys over which GRAYMAT finds a vessel. A cell costs little if it is as bright as the lumen at the nearest of
 * the user's points, has no edge in it, and lies deep among such cells. docs/tracing.md gives the formula.
 */
export function lumenCost(
  sampler: Sampler,
  cells: Cells,
  anchors: readonly Anchor[],
  progress: (fraction: number) => void
): Uint16Array {
  const inVessels = anchors.filter((anchor) => anchor.inVessel)
  const teachers = inVessels.length > 0 ? inVessels : anchors
  // Interpolation hides a third of a voxel's noise. Neighbours share some of theirs, so joining them helps less than it might.
  const noiseOf = (anchor: Anchor): number => (1.5 * anchor.lumen.noise) / voxelCount(cells.bins) ** 0.35
  const isNoisy = teachers.some((anchor) => contrastOf(anchor.lumen) < 8 * noiseOf(anchor))
  const values = cells.means(sampler.volume.voxels, isNoisy, (fraction) => progress(0.5 * fraction))
  const noise = Math.max(...teachers.map(noiseOf)) * (isNoisy ? 0.4 : 1)

  const costs = new Costs(cells.grid, values, noise, brightLimit(sampler, teachers))
  const { size } = cells.grid
  for (let k = 0; k < size[2]; k += BLOCK) {
    progress(0.5 + (0.5 * k) / size[2])
    for (let j = 0; j < size[1]; j += BLOCK) {
      for (let i = 0; i < size[0]; i += BLOCK) {
        const middle = toPatient(cells.grid, [i + BLOCK / 2, j + BLOCK / 2, k + BLOCK / 2])
        let [total, background, weakness] = [0, 0, 0]
        for (const { centre, lumen } of teachers) {
          const weight = 1 / (distance(centre, middle) ** 2 + 1)
          total += weight
          background += weight * lumen.background
          weakness += weight / (contrastOf(lumen) || 1e-30)
        }
        const { range } = teachers[0].lumen
        if (range) costs.rateByRange(i, j, k, range[0], range[1])
        else costs.rate(i, j, k, background / total, total / weakness)
      }
    }
  }
  return costs.addDepth(Math.min(AMPLE_RADIUS_MM, ...teachers.map((anchor) => anchor.radiusMm)))
}

/** In CT the lumen is a band. A thin vessel shows less than its true value, so it sets the top of the band higher. */
function brightLimit(sampler: Sampler, anchors: readonly Anchor[]): number {
  if (!sampler.isCt) return Infinity
  const voxelMm = Math.max(...sampler.grid.spacingMm)
  const limit = ({ lumen, radiusMm, inVessel }: Anchor): number =>
    lumen.ceiling + (inVessel ? contrastOf(lumen) * clamp(2 - radiusMm / voxelMm, 0, 1.5) : 0)
  return Math.max(...anchors.map(limit))
}

class Costs {
  private readonly grey: Uint16Array
  /** Cells that are lumen and hold no edge. */
  private readonly inner: number[] = []
  /** Cells that are not plain background. */
  private readonly rated: number[] = []

  constructor(
    private readonly grid: Grid,
    private readonly values: Float32Array,
    private readonly noise: number,
    private readonly ceiling: number
  ) {
    this.grey = new Uint16Array(values.length).fill(OUTSIDE_COST * UNIT_GREY)
  }

  /** Rates the block whose first cell is given. */
  rate(i0: number, j0: number, k0: number, background: number, contrast: number): void {
    const { values, grey, noise, ceiling } = this
    const [width, height, depth] = this.grid.size
    const [sx, sy, sz] = this.grid.spacingMm
    const slice = width * height
    const finestMm = Math.min(sx, sy, depth > 1 ? sz : sx)
    const faintest = background + FAINTEST * contrast
    const iEnd = Math.min(i0 + BLOCK, width)
    for (let k = k0; k < Math.min(k0 + BLOCK, depth); k++) {
      for (let j = j0; j < Math.min(j0 + BLOCK, height); j++) {
        for (let i = i0, cell = i0 + width * j + slice * k; i < iEnd; i++, cell++) {
          const value = values[cell]
          if (value <= faintest) continue
          const share = (value - background) / contrast
          const dx = (values[i + 1 < width ? cell + 1 : cell] - values[i > 0 ? cell - 1 : cell]) / sx
          const dy = (values[j + 1 < height ? cell + width : cell] - values[j > 0 ? cell - width : cell]) / sy
          const dz = (values[k + 1 < depth ? cell + slice : cell] - values[k > 0 ? cell - slice : cell]) / sz
          const slope = Math.max(Math.sqrt(dx * dx + dy * dy + dz * dz) / 2 - (1.5 * noise) / finestMm, 0)
          const edgePerMm = slope / Math.max(value - background, contrast)
          const dimness = share < 0.85 ? 0.85 / share : 1
          const glare = value > ceiling ? Math.min((2 * (value - ceiling)) / contrast, 1) : 0
          const cost =
            2 * (dimness * dimness * dimness - 1) +
            BRIGHT_COST * glare +
            (share > 1.4 ? 0.3 : 0) +
            EDGE_COST_MM * Math.max(edgePerMm - 0.03, 0)
          grey[cell] = Math.min(cost, OUTSIDE_COST) * UNIT_GREY
          this.rated.push(cell)
          if (share > 0.5 && glare === 0 && edgePerMm < 0.12) this.inner.push(cell)
        }
      }
    }
  }

  rateByRange(i0: number, j0: number, k0: number, low: number, high: number): void {
    const [width, height, depth] = this.grid.size
    for (let k = k0; k < Math.min(k0 + BLOCK, depth); k++) {
      for (let j = j0; j < Math.min(j0 + BLOCK, height); j++) {
        for (let i = i0; i < Math.min(i0 + BLOCK, width); i++) {
          const cell = i + width * (j + height * k)
          const miss = Math.max(low - this.values[cell], this.values[cell] - high) / (high - low)
          if (miss > 0.25) continue
          this.grey[cell] = miss > 0 ? OUTSIDE_COST * UNIT_GREY * (0.1 + 3.6 * miss) : 0
          this.rated.push(cell)
          if (miss <= 0) this.inner.push(cell)
        }
      }
    }
  }

  /** Adds the part that falls with the distance from the wall, which is an exact Euclidean one, taken axis by axis. */
  addDepth(radiusMm: number): Uint16Array {
    const { grey, inner } = this
    const { size, spacingMm } = this.grid
    const squares = this.values.fill(0)
    for (const cell of inner) squares[cell] = (2.5 * radiusMm) ** 2
    const next = new Float32Array(inner.length)
    for (const [axis, stride] of [1, size[0], size[0] * size[1]].entries()) {
      for (let n = 0; n < inner.length; n++) {
        const cell = inner[n]
        const place = Math.floor(cell / stride) % size[axis]
        let least = squares[cell]
        for (let step = 1; (step * spacingMm[axis]) ** 2 < least; step++) {
          const across = (step * spacingMm[axis]) ** 2
          if (place >= step) least = Math.min(least, squares[cell - step * stride] + across)
          if (place + step < size[axis]) least = Math.min(least, squares[cell + step * stride] + across)
        }
        next[n] = least
      }
      for (let n = 0; n < inner.length; n++) squares[inner[n]] = next[n]
    }
    const skinMm = Math.max(0.5 * Math.min(...spacingMm), 0.2 * radiusMm)
    for (const cell of this.rated) {
      const cost = 1 + (LUMEN_COST - 1) * (radiusMm / (Math.sqrt(squares[cell]) + skinMm)) ** 2
      grey[cell] = Math.min(grey[cell] + cost * UNIT_GREY, OUTSIDE_COST * UNIT_GREY)
    }
    return grey
  }
}
