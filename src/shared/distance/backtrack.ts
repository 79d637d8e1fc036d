import { InputError } from '../errors'
import { ARC_COSTS } from './costs'
import { movesIn, sidesOf } from './neighbours'
import type { Terrain } from './problem'

type DistanceAt = (voxel: number) => number

/**
 * A cheapest path from a seed to `end`, as voxel offsets, seed first. It reads only the distances, so every exact
 * method gives the same path, and an approximate map gives one that costs no more than it says.
 * Throws an `InputError` if `end` was not reached.
 */
export function backtrack(
  terrain: Terrain,
  distanceAt: DistanceAt,
  end: number,
  isSeed: (voxel: number) => boolean
): number[] {
  if (!(distanceAt(end) < Infinity)) {
    throw new InputError('No path reaches the end point. Move it, or widen the mask or the greatest distance.')
  }
  const descent = new Descent(terrain, distanceAt)
  const isExit = (voxel: number): boolean => isSeed(voxel) || descent.stepDown(voxel) >= 0
  const path = [end]
  for (let voxel = end; !isSeed(voxel); voxel = path[path.length - 1]) {
    const lower = descent.stepDown(voxel)
    if (lower >= 0) path.push(lower)
    else for (const step of descent.crossPlateau(voxel, isExit)) path.push(step)
  }
  return path.reverse()
}

/** The ways back from a voxel towards the seeds. */
export class Descent {
  private readonly moves
  private readonly arcCost
  /** For plateau voxels: 1 + the move that led there, and the length walked. No two plateaus share a voxel. */
  private trail?: { moves: Uint8Array; lengths: Float32Array }

  constructor(
    private readonly terrain: Terrain,
    private readonly distanceAt: DistanceAt
  ) {
    this.moves = movesIn(terrain.size, terrain.steps)
    this.arcCost = ARC_COSTS[terrain.cost]
  }

  /** The nearer neighbour that gives `voxel` its distance, by the shortest step if several do; -1 if none does. */
  stepDown(voxel: number): number {
    const { size, grey } = this.terrain
    const sides = sidesOf(size, voxel)
    const distance = this.distanceAt(voxel)
    let best = -1
    let least = Infinity
    for (const { offset, length, leaves } of this.moves) {
      if (leaves & sides) continue
      const before = this.distanceAt(voxel + offset)
      if (before >= distance) continue
      const offered = Math.fround(before + this.arcCost(grey[voxel + offset], grey[voxel], length))
      if (offered > distance || offered >= least) continue
      least = offered
      best = voxel + offset
    }
    return best
  }

  /**
   * Where steps cost 0 or vanish in float32, distances give no direction. This searches breadth first for the exit
   * that is the fewest steps away, and gives the shortest such walk, without `start`.
   */
  crossPlateau(start: number, isExit: (voxel: number) => boolean): number[] {
    const count = this.terrain.grey.length
    const trail = (this.trail ??= { moves: new Uint8Array(count), lengths: new Float32Array(count) })
    const level = this.distanceAt(start)
    let exit: number | undefined
    for (let layer = [start]; exit === undefined;) {
      if (layer.length === 0) throw new Error('The distances do not lead back to a seed.')
      layer = this.nextLayer(layer, start, level, trail)
      exit = layer.filter(isExit).sort((a, b) => trail.lengths[a] - trail.lengths[b])[0]
    }
    const walk: number[] = []
    for (let voxel = exit; voxel !== start; voxel -= this.moves[trail.moves[voxel] - 1].offset) walk.push(voxel)
    return walk.reverse()
  }

  /** A voxel of the layer being built has a negative length, so that it can still take a shorter walk. */
  private nextLayer(layer: number[], start: number, level: number, trail: NonNullable<Descent['trail']>): number[] {
    const { size, grey } = this.terrain
    const { moves, lengths } = trail
    const found: number[] = []
    for (const voxel of layer) {
      const sides = sidesOf(size, voxel)
      for (let move = 0; move < this.moves.length; move++) {
        const { offset, length, leaves } = this.moves[move]
        const next = voxel + offset
        if (leaves & sides || next === start) continue
        const walked = Math.fround(lengths[voxel] + length)
        if (moves[next] !== 0 && walked >= -lengths[next]) continue
        if (moves[next] === 0 && this.distanceAt(next) !== level) continue
        if (Math.fround(level + this.arcCost(grey[voxel], grey[next], length)) !== level) continue
        if (moves[next] === 0) found.push(next)
        moves[next] = move + 1
        lengths[next] = -walked
      }
    }
    for (const voxel of found) lengths[voxel] = -lengths[voxel]
    return found
  }
}
