import { movesIn, sidesOf } from '../../distance/neighbours'
import { stepLengths } from '../../distance/steps'
import { InputError } from '../../errors'
import type { Monitor } from '../../monitor'
import { contains, fromOffset, nearestVoxel, toIndex, toOffset, toPatient } from '../../volume/grid'
import type { Range, Volume } from '../../volume/volume'
import { findAnchor } from '../learn/anchor'
import type { Sampler } from '../learn/sampler'
import { growLumen } from './grow'
import { Region } from './region'

export interface FoundLumen {
  readonly region: Region
  /** The nodes at distance 0, each with the number of its seed. */
  readonly starts: ReadonlyMap<number, number>
  readonly notices: readonly string[]
}

interface Flooded {
  readonly voxels: readonly number[]
  /** For seeds that lay beside a vessel, the voxel in its middle. */
  readonly moved: ReadonlyMap<number, number>
  readonly notices: readonly string[]
}

/** No seed lies in a vessel. */
export class NoVessel extends InputError {}

/** A brush gives thousands of seeds outside any vessel, so the looking ends after so many that led to nothing new. */
const MOST_VAIN_PROBES = 24
/** In CT, veins and enhanced organs can be as bright as a lumen below this. */
const FAINT_BELOW_HU = 200
const VOXELS_PER_REPORT = 1 << 16

/** The lumen that is connected to the seeds. Where the user gives its values, they alone say what is lumen. */
export function findLumen(
  sampler: Sampler,
  seeds: ArrayLike<number>,
  { mask, lumen }: { mask?: Uint8Array; lumen?: Range },
  monitor: Monitor
): FoundLumen {
  const { voxels, moved, notices } = lumen
    ? floodRange(sampler.volume, seeds, lumen, mask, monitor)
    : floodVessels(sampler, seeds, mask, monitor)
  if (voxels.length === 0) {
    const which = seeds.length === 1 ? 'The seed does not lie' : 'No seed lies'
    const where = lumen ? `on a value from ${lumen.join(' to ')}` : 'in a bright vessel'
    throw new NoVessel(`${which} ${where}. Put one in the lumen, or choose another cost.`)
  }
  const region = new Region(sampler.grid, Int32Array.from(voxels))
  const starts = new Map<number, number>()
  let [ignored, beside] = [0, 0]
  for (let seed = 0; seed < seeds.length; seed++) {
    const own = region.nodeOf(seeds[seed])
    const node = own >= 0 ? own : region.nodeOf(moved.get(seed) ?? seeds[seed])
    if (node !== own) beside++
    if (node >= 0 && !starts.has(node)) starts.set(node, seed)
    if (node < 0 && mask?.[seeds[seed]] !== 0) ignored++
  }
  const some = (count: number): string =>
    seeds.length === 1 ? 'The seed is' : `${count} of the ${seeds.length} seeds ${count === 1 ? 'is' : 'are'}`
  const onSeeds = [
    ...(beside > 0 ? [`${some(beside)} just outside the lumen, and taken to be in its middle.`] : []),
    ...(ignored > 0 ? [`${some(ignored)} in no vessel, and ignored.`] : [])
  ]
  return { region, starts, notices: [...notices, ...onSeeds] }
}

function floodVessels(
  sampler: Sampler,
  seeds: ArrayLike<number>,
  mask: Uint8Array | undefined,
  monitor: Monitor
): Flooded {
  const { grid } = sampler
  const isLumen = new Uint8Array(sampler.volume.voxels.length)
  const voxels: number[] = []
  const moved = new Map<number, number>()
  let [vain, faintest] = [0, Infinity]
  for (const seed of spreadOut(seeds.length)) {
    if (isLumen[seeds[seed]] || mask?.[seeds[seed]] === 0) continue
    if (vain++ === MOST_VAIN_PROBES) break
    monitor.progress('Finding the lumen', 0)
    const anchor = findAnchor(
      sampler,
      toPatient(grid, fromOffset(grid.size, seeds[seed])),
      'A seed',
      undefined,
      () => true
    )
    const index = nearestVoxel(toIndex(grid, anchor.centre))
    if (!anchor.inVessel || !contains(grid.size, index)) continue
    const middle = mask?.[toOffset(grid.size, index)] === 0 ? seeds[seed] : toOffset(grid.size, index)
    moved.set(seed, middle)
    if (isLumen[middle]) continue
    vain--
    faintest = Math.min(faintest, anchor.lumen.level - sampler.water)
    for (const voxel of growLumen(sampler, anchor, middle, mask, monitor)) {
      if (!isLumen[voxel]) voxels.push(voxel)
      isLumen[voxel] = 1
    }
  }
  const faint =
    `The lumen has only ${Math.round(faintest)} HU. Veins and organs that are as bright may be counted in, and ` +
    'shorten the way. Check the map, and keep it inside a mask if need be.'
  return { voxels, moved, notices: sampler.isCt && faintest < FAINT_BELOW_HU ? [faint] : [] }
}

/** The numbers below `count`, in an order that covers their whole range early. */
function* spreadOut(count: number): Generator<number> {
  const stride = Math.ceil(count / MOST_VAIN_PROBES)
  for (let turn = 0; turn < stride; turn++) {
    for (let n = (turn + (stride >> 1)) % stride; n < count; n += stride) yield n
  }
}

function floodRange(
  { grid, voxels: values }: Volume,
  seeds: ArrayLike<number>,
  [low, high]: Range,
  mask: Uint8Array | undefined,
  monitor: Monitor
): Flooded {
  const moves = movesIn(grid.size, stepLengths('mm', grid))
  const isLumen = new Uint8Array(values.length)
  const voxels: number[] = []
  const enter = (voxel: number): void => {
    if (isLumen[voxel] || mask?.[voxel] === 0 || values[voxel] < low || values[voxel] > high) return
    isLumen[voxel] = 1
    voxels.push(voxel)
  }
  for (let seed = 0; seed < seeds.length; seed++) enter(seeds[seed])
  for (let n = 0; n < voxels.length; n++) {
    if (n % VOXELS_PER_REPORT === 0) monitor.progress('Finding the lumen', 0)
    const sides = sidesOf(grid.size, voxels[n])
    for (const { offset, leaves } of moves) if (!(leaves & sides)) enter(voxels[n] + offset)
  }
  return { voxels, moved: new Map(), notices: [] }
}
