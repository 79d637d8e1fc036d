import { movesIn, sidesOf } from '../../distance/neighbours'
import { stepLengths } from '../../distance/steps'
import { InputError } from '../../errors'
import type { Monitor } from '../../monitor'
import { fromOffset, toPatient } from '../../volume/grid'
import { locateVoxel } from '../../volume/locate'
import type { Range } from '../../volume/volume'
import { findAnchor } from '../learn/anchor'
import { rangeOf } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import { Region } from './region'

export interface FoundLumen {
  readonly region: Region
  /** The nodes at distance 0, each with the number of its seed. */
  readonly starts: ReadonlyMap<number, number>
  readonly notices: readonly string[]
}

/** No seed lies in a vessel. */
export class NoVessel extends InputError {}

/** The lumen that is connected to the seeds. */
export function findLumen(
  sampler: Sampler,
  seeds: ArrayLike<number>,
  { mask, lumen }: { mask?: Uint8Array; lumen?: Range },
  monitor: Monitor
): FoundLumen {
  const { grid, voxels } = sampler.volume
  const anchor = findAnchor(sampler, toPatient(grid, fromOffset(grid.size, seeds[0])), 'The seed', lumen, () => true)
  if (!anchor.inVessel) throw new NoVessel('No seed lies in a vessel. Move one into a lumen, or choose another cost.')
  const [low, high] = rangeOf(anchor.lumen)
  const moves = movesIn(grid.size, stepLengths('mm', grid))
  const seen = new Uint8Array(voxels.length)
  const found = [locateVoxel(grid, anchor.centre, 'The seed')]
  seen[found[0]] = 1
  monitor.progress('Finding the lumen', 0)
  for (const voxel of found) {
    const sides = sidesOf(grid.size, voxel)
    for (const { offset, leaves } of moves) {
      const next = voxel + offset
      if (leaves & sides || seen[next] || mask?.[next] === 0 || voxels[next] < low || voxels[next] > high) continue
      seen[next] = 1
      found.push(next)
    }
  }
  const region = new Region(grid, Int32Array.from(found))
  const starts = new Map(Array.from(seeds, (voxel, seed) => [region.nodeOf(voxel), seed] as const).reverse())
  starts.delete(-1)
  return { region, starts: starts.size > 0 ? starts : new Map([[0, 0]]), notices: [] }
}
