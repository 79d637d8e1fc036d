import { backgroundOf, regionNumbers } from '../../shared/distance/background'
import { extentOf, type Extent } from '../../shared/distance/extent'
import { mapGreys } from '../../shared/distance/grey-mapping'
import { nearestSeedLabels, type Labels, type Seeds } from '../../shared/distance/nearest-seed'
import type { DistanceResult, DistanceSearch, Terrain } from '../../shared/distance/problem'
import { stepLengths } from '../../shared/distance/steps'
import { InputError } from '../../shared/errors'
import { unmonitored, type Monitor } from '../../shared/monitor'
import type { DistanceSettings } from '../../shared/protocol/settings'
import type { Range, Volume } from '../../shared/volume/volume'
import { loadTileEngine } from './load'
import { solverFor } from './methods'
import { checkSeeds, includesAll, noBackground } from './seeds'

export interface TransformRequest {
  /** The background is where the mapped grey is 0. */
  readonly seeds: Seeds | 'background'
  /** It must not change while the transformer is open. */
  readonly mask?: Uint8Array
  readonly settings: DistanceSettings
  readonly wantLabels?: boolean
}

export interface Transform extends DistanceResult, Readonly<Extent> {
  /** The nearest seed, or region of the background; 0 where unreached. */
  readonly labels?: Labels
  /** From the scan's voxels to the distances, with the grey mapping and without the labels. */
  readonly solveSeconds: number
  readonly algorithm: DistanceSettings['algorithm']
  /** Whether the last map was updated, and not made anew. */
  readonly updated: boolean
  readonly notices: string[]
}

/** What is kept from one request for the next. */
interface Kept {
  readonly recipe: string
  readonly terrain: Terrain
  readonly notices: readonly string[]
  search?: DistanceSearch
  seeds?: Uint32Array | 'background'
}

/** The background goes to the tile engine in parts, so that its list takes no memory to speak of. */
const BACKGROUND_PART = 2 ** 16

/** Distance transforms of one volume. When only seeds were added, or the limit moved, it updates its last map. */
export class DistanceTransformer {
  private kept?: Kept

  /** With `once`, there is a single `compute`, which saves memory: it may overwrite the volume, and keeps no map. */
  constructor(
    private readonly volume: Volume,
    private readonly options: { readonly once?: boolean; readonly range?: Range } = {}
  ) {}

  compute(request: TransformRequest, monitor: Monitor = unmonitored): Transform {
    try {
      return this.transform(request, monitor)
    } catch (error) {
      if (!(error instanceof RangeError)) throw error
      this.close()
      throw new InputError(
        `There is not enough memory for the distances of ${this.volume.grid.size.join(' x ')} voxels. ` +
          'Close other programs, or take a part of the volume with --crop.'
      )
    } finally {
      if (this.options.once) this.close()
    }
  }

  close(): void {
    this.kept?.search?.close()
    this.kept = undefined
  }

  private transform(request: TransformRequest, monitor: Monitor): Transform {
    const { seeds, mask, settings } = request
    const { algorithm } = settings
    const startedAt = performance.now()
    const seedNotices = seeds === 'background' ? [] : checkSeeds(seeds, this.volume.voxels.length, mask)
    const kept = this.keptFor(request)
    const { terrain } = kept
    const updated = kept.search !== undefined
    const result = algorithm === 'tiles' ? this.byTiles(kept, request, monitor) : byPaper(terrain, request, monitor)
    const solveSeconds = (performance.now() - startedAt) / 1000

    const notices = [...kept.notices, ...seedNotices]
    if (!result.exact) {
      notices.push(`${algorithm} is approximate here: some distances may be too great. More buckets lessen that.`)
    }
    const labels = request.wantLabels
      ? nearestSeedLabels(terrain, result.distances, seeds === 'background' ? regionsOf(terrain) : seeds, monitor)
      : undefined
    return { ...result, ...extentOf(result.distances), labels, solveSeconds, algorithm, updated, notices }
  }

  /** Keeps the greys if their settings are the same, and the search too if it has no seed that is now gone. */
  private keptFor({ seeds, mask, settings }: TransformRequest): Kept {
    const { cost, steps, grey, window, threads, algorithm } = settings
    const recipe = JSON.stringify([cost, steps, grey, window, threads, algorithm])
    const last = this.kept
    if (last?.recipe === recipe && last.terrain.mask === mask) {
      const before = last.seeds
      const canUpdate =
        before === 'background' || seeds === 'background'
          ? before === seeds
          : before && includesAll(seeds.voxels, before, this.volume.voxels.length)
      if (canUpdate) return last
      this.close()
      return (this.kept = { recipe, terrain: last.terrain, notices: last.notices })
    }
    this.close()
    const { grid } = this.volume
    const mapped = mapGreys(this.volume, settings, { inPlace: this.options.once, range: this.options.range })
    const terrain = { size: grid.size, grey: mapped.grey, cost, steps: stepLengths(steps, grid), mask }
    return (this.kept = { recipe, terrain, notices: mapped.notices })
  }

  private byTiles(kept: Kept, { seeds, settings }: TransformRequest, monitor: Monitor): DistanceResult {
    const { terrain } = kept
    const { once } = this.options
    const search = (kept.search ??= loadTileEngine(settings.threads).open(terrain))
    if (seeds !== 'background') {
      search.addSeeds(seeds.voxels)
      if (!once) kept.seeds = Uint32Array.from(seeds.voxels)
    } else if (kept.seeds !== 'background') {
      let count = 0
      for (let start = 0; start < terrain.grey.length; start += BACKGROUND_PART) {
        monitor.progress('Finding the background', start / terrain.grey.length)
        const part = backgroundOf(terrain, start, start + BACKGROUND_PART)
        search.addSeeds(part)
        count += part.length
      }
      if (count === 0) throw noBackground(terrain.mask)
      kept.seeds = 'background'
    }
    search.run({ maxDistance: settings.maxDistance }, monitor)
    return once ? search.finish() : search.result()
  }
}

function byPaper(terrain: Terrain, { seeds, settings }: TransformRequest, monitor: Monitor): DistanceResult {
  const voxels = seeds === 'background' ? backgroundOf(terrain) : seeds.voxels
  if (voxels.length === 0) throw noBackground(terrain.mask)
  return solverFor(settings)({ ...terrain, seeds: voxels, maxDistance: settings.maxDistance }, monitor)
}

function regionsOf(terrain: Terrain): Seeds {
  const voxels = backgroundOf(terrain)
  return { voxels, labels: regionNumbers(terrain, voxels) }
}
