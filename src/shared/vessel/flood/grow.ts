// The lumen about one point. Cores that touch make a piece, which is taken or refused as a whole. From each piece that
// is taken, the flood goes a little way on: out to the wall, and over a fork or a narrowing to the next piece.
import { MinHeap } from '../../distance/min-heap'
import { movesIn, sidesOf, type Move } from '../../distance/neighbours'
import { stepLengths } from '../../distance/steps'
import type { Monitor } from '../../monitor'
import { fromOffset, type Grid } from '../../volume/grid'
import type { Anchor } from '../learn/anchor'
import type { Sampler } from '../learn/sampler'
import { Cores, NO_CORE, PLATEAU } from './cores'
import { Shares } from './shares'

/** How far the flood goes beyond a piece, in the shares' units, of which a thick slice counts as no more than this. */
const REACH = 5
const LONGEST_STEP = 1.5
/** A piece shorter than this many units proves nothing. The flood crosses it at this part of the toll. */
const LEAST_LENGTH = 10
const SHORT_TOLL = 0.25
/** A plateau with a lower mean share is an organ, marrow or a vein. */
const LEAST_MEAN_SHARE = 0.85
/** A piece is bone, or a stent's strut, if more of its edge lies beside glare. A wide vessel may be much calcified. */
const MOST_GLARE = { ridge: 0.4, plateau: 0.6 }
const GLARE_SAMPLES = 200
// As parts of the share in the vessel's middle: its wall, sharp and blurred, and the valley before a neighbour.
const WALL = 0.5
const BLURRED_WALL = 0.6
const VALLEY = 0.75

/** The reach that is left at a voxel, and the share of its vessel's middle, are each kept in a byte as parts of this. */
const FULL = 250
const VOXELS_PER_REPORT = 1 << 14

const TAKEN = 1
const SHORT = 2
const REFUSED = 3

/** The voxels of the lumen that is connected to `start`, which lies in the anchor's vessel. */
export function growLumen(
  sampler: Sampler,
  anchor: Anchor,
  start: number,
  mask: Uint8Array | undefined,
  monitor: Monitor
): number[] {
  return new Flood(sampler, anchor, mask, monitor).from(start)
}

class Flood {
  private readonly grid: Grid
  private readonly shares: Shares
  private readonly cores: Cores
  /** Their lengths are tolls on the reach. */
  private readonly moves: Move[]
  private readonly verdicts: Uint8Array
  private readonly reaches: Uint8Array
  private readonly middles: Uint8Array
  private readonly heap = new MinHeap()
  private readonly found: number[] = []
  /** The user vouches for the pieces at the seed. */
  private isAtSeed = true
  private work = 0

  constructor(
    sampler: Sampler,
    anchor: Anchor,
    private readonly mask: Uint8Array | undefined,
    private readonly monitor: Monitor
  ) {
    const { size, spacingMm } = (this.grid = sampler.grid)
    const { length } = sampler.volume.voxels
    this.shares = new Shares(sampler, anchor)
    this.cores = new Cores(sampler, anchor, this.shares)
    const toll = (axis: number): number => (FULL / REACH) * Math.min(spacingMm[axis] / this.shares.unitMm, LONGEST_STEP)
    this.moves = movesIn(size, stepLengths('mm', { size, spacingMm: [toll(0), toll(1), toll(2)] }))
    this.verdicts = new Uint8Array(length)
    this.reaches = new Uint8Array(length)
    this.middles = new Uint8Array(length)
  }

  from(start: number): number[] {
    this.enter(start, FULL, this.middleAt(start))
    if (this.cores.kindOf(start) !== NO_CORE) this.judge(start)
    while (this.heap.size > 0) this.leave(this.heap.pop())
    return this.found
  }

  private enter(voxel: number, reach: number, middle: number): void {
    if (this.reaches[voxel] === 0) this.found.push(voxel)
    this.reaches[voxel] = reach
    this.middles[voxel] = FULL * Math.min(Math.max(middle, 0), 1)
    this.heap.push(voxel, FULL - reach)
  }

  private leave(voxel: number): void {
    const { shares, cores, reaches, mask } = this
    const sides = sidesOf(this.grid.size, voxel)
    const reach = reaches[voxel]
    const middle = this.middles[voxel] / FULL
    const here = shares.at(voxel)
    this.report()
    for (const { offset, leaves, length } of this.moves) {
      const next = voxel + offset
      if (leaves & sides || reaches[next] >= reach || mask?.[next] === 0) continue
      const share = shares.at(next)
      if (share > cores.greatestShare) continue
      if (share < BLURRED_WALL * middle && shares.sharpAt(next) < WALL * middle) continue
      const isCore = cores.kindOf(next) !== NO_CORE
      if (isCore ? (this.verdicts[next] || this.judge(next)) !== SHORT : here < VALLEY * middle && share > here)
        continue
      const left = Math.floor(reach - (isCore ? SHORT_TOLL * length : length))
      if (left > reaches[next]) this.enter(next, left, isCore ? this.middleAt(next) : middle)
    }
  }

  private middleAt(core: number): number {
    return this.cores.kindOf(core) === PLATEAU ? this.shares.at(core) : this.shares.peakAt(core)
  }

  private judge(core: number): number {
    const { piece, edge } = this.pieceOf(core)
    const isLong = this.lengthOf(edge) >= LEAST_LENGTH
    const verdict = this.isAtSeed ? TAKEN : !this.isLikeLumen(piece, edge) ? REFUSED : isLong ? TAKEN : SHORT
    if (isLong) this.isAtSeed = false
    for (const voxel of piece) {
      this.verdicts[voxel] = verdict
      if (verdict !== TAKEN) continue
      if (this.reaches[voxel] === 0) this.found.push(voxel)
      this.reaches[voxel] = FULL
    }
    if (verdict === TAKEN) for (const voxel of edge) this.enter(voxel, FULL, this.middleAt(voxel))
    return verdict
  }

  private pieceOf(core: number): { piece: number[]; edge: number[] } {
    const { cores, verdicts, mask } = this
    const kind = cores.kindOf(core)
    const piece = [core]
    const edge: number[] = []
    verdicts[core] = SHORT
    for (const voxel of piece) {
      const sides = sidesOf(this.grid.size, voxel)
      let isEdge = false
      this.report()
      for (const { offset, leaves } of this.moves) {
        const next = voxel + offset
        if (leaves & sides || mask?.[next] === 0 || cores.kindOf(next) !== kind) isEdge = true
        else if (verdicts[next] === 0) {
          verdicts[next] = SHORT
          piece.push(next)
        }
      }
      if (isEdge) edge.push(voxel)
    }
    return { piece, edge }
  }

  /** The diagonal of the voxels' box, in the shares' units. */
  private lengthOf(voxels: readonly number[]): number {
    const { size, spacingMm } = this.grid
    const low = [Infinity, Infinity, Infinity]
    const high = [0, 0, 0]
    for (const voxel of voxels) {
      fromOffset(size, voxel).forEach((place, axis) => {
        low[axis] = Math.min(low[axis], place)
        high[axis] = Math.max(high[axis], place)
      })
    }
    return Math.hypot(...spacingMm.map((mm, axis) => mm * (high[axis] - low[axis]))) / this.shares.unitMm
  }

  private isLikeLumen(piece: readonly number[], edge: readonly number[]): boolean {
    const { cores, shares } = this
    const isPlateau = cores.kindOf(piece[0]) === PLATEAU
    const stride = Math.ceil(edge.length / GLARE_SAMPLES)
    const sample = edge.filter((_, n) => n % stride === 0)
    const glare = sample.filter((voxel) => cores.isBesideGlare(voxel)).length / sample.length
    if (glare > MOST_GLARE[isPlateau ? 'plateau' : 'ridge']) return false
    return !isPlateau || piece.reduce((sum, voxel) => sum + shares.at(voxel), 0) >= LEAST_MEAN_SHARE * piece.length
  }

  private report(): void {
    if (this.work++ % VOXELS_PER_REPORT === 0) this.monitor.progress('Finding the lumen', 0)
  }
}
