import { availableParallelism } from 'node:os'
import { backgroundOf, regionNumbers } from '../../shared/distance/background'
import { mapGreys } from '../../shared/distance/grey-mapping'
import { nearestSeedLabels, type Seeds } from '../../shared/distance/nearest-seed'
import type { DistanceResult, DistanceSearch, Terrain } from '../../shared/distance/problem'
import { stepLengths } from '../../shared/distance/steps'
import { leastBytesFor } from '../../shared/distance/tiles/tile-memory'
import type { Monitor } from '../../shared/monitor'
import type { DistanceSettings } from '../../shared/protocol/settings'
import type { Volume } from '../../shared/volume/volume'
import { loadTileEngine } from './load'
import { solverFor } from './methods'
import { includesAll, noBackground } from './seeds'
import type { Solved, TransformerOptions, TransformRequest } from './transform-types'
import { prepareWorkspace } from './workspaces'

type Request = TransformRequest<DistanceSettings>

/** What is kept from one request for the next. */
interface Kept {
  readonly recipe: string
  readonly terrain: Terrain
  /** The same with the greys that tell the background: a grey weight of 0 does not make all of the scan background. */
  readonly unweighted: Terrain
  readonly notices: readonly string[]
  search?: DistanceSearch
  seeds?: Uint32Array | 'background'
}

/** The background goes to the tile engine in parts, so that its list takes no memory to speak of. */
const BACKGROUND_PART = 2 ** 16
/** From this many voxels, it pays to let the other threads fetch the map's memory while this one maps the greys. */
const LEAST_VOXELS_TO_PREPARE = 2 ** 24

/** Transforms under the paper's costs. When only seeds were added, or the limit moved, it updates its last map. */
export class GreyTransform {
  private kept?: Kept

  constructor(
    private readonly volume: Volume,
    private readonly options: TransformerOptions
  ) {}

  solve(request: Request, monitor: Monitor): Solved {
    const { seeds, settings } = request
    const { algorithm } = settings
    const kept = this.keptFor(request)
    const updated = kept.search !== undefined
    const result = algorithm === 'tiles' ? this.byTiles(kept, request, monitor) : byPaper(kept, request, monitor)
    const notices = [...kept.notices]
    if (!result.exact) {
      notices.push(`${algorithm} is approximate here: some distances may be too great. More buckets lessen that.`)
    }
    const sources = (): Seeds => (seeds === 'background' ? regionsOf(kept.unweighted) : seeds)
    const findLabels: Solved['findLabels'] = () => nearestSeedLabels(kept.terrain, result.distances, sources(), monitor)
    return { ...result, updated, notices, findLabels }
  }

  close(): void {
    this.kept?.search?.close()
    this.kept = undefined
  }

  /** Keeps the greys if their settings are the same, and the search too if it has no seed that is now gone. */
  private keptFor({ seeds, mask, settings }: Request): Kept {
    const { cost, steps, grey, greyWeight = 1, window, threads, algorithm } = settings
    const recipe = JSON.stringify([cost, steps, grey, greyWeight, window, threads, algorithm])
    const last = this.kept
    if (last?.recipe === recipe && last.terrain.mask === mask) {
      const before = last.seeds
      const canUpdate =
        before === 'background' || seeds === 'background'
          ? before === seeds
          : before && includesAll(seeds.voxels, before, this.volume.voxels.length)
      if (canUpdate) return last
      this.close()
      return (this.kept = { ...last, search: undefined, seeds: undefined })
    }
    this.close()
    const { grid, voxels } = this.volume
    // A command has done so while it read, and a mask may go to a search that has no use for that memory.
    if (algorithm === 'tiles' && !this.options.once && !mask && voxels.length >= LEAST_VOXELS_TO_PREPARE) {
      prepareWorkspace(leastBytesFor(voxels.length), threads ?? availableParallelism())
    }
    const mapped = mapGreys(this.volume, settings, { inPlace: this.options.once, range: this.options.range })
    const common = { size: grid.size, shift: mapped.shift, cost, steps: stepLengths(steps, grid), mask }
    // Getters, so that greys which the kernel can shift itself are not made.
    const terrainOf = (greys: 'grey' | 'unweighted'): Terrain => ({
      ...common,
      get grey() {
        return mapped[greys]
      }
    })
    const [terrain, unweighted] = [terrainOf('grey'), terrainOf('unweighted')]
    return (this.kept = { recipe, terrain, unweighted, notices: mapped.notices })
  }

  private byTiles(kept: Kept, { seeds, settings }: Request, monitor: Monitor): DistanceResult {
    const { terrain } = kept
    const { once, lends } = this.options
    const search = (kept.search ??= loadTileEngine(settings.threads).open(terrain))
    if (seeds !== 'background') {
      search.addSeeds(seeds.voxels)
      if (!once) kept.seeds = Uint32Array.from(seeds.voxels)
    } else if (kept.seeds !== 'background') {
      let count = 0
      for (let start = 0; start < terrain.grey.length; start += BACKGROUND_PART) {
        monitor.progress('Finding the background', start / terrain.grey.length)
        const part = backgroundOf(kept.unweighted, start, start + BACKGROUND_PART)
        search.addSeeds(part)
        count += part.length
      }
      if (count === 0) throw noBackground(terrain.mask)
      kept.seeds = 'background'
    }
    search.run({ maxDistance: settings.maxDistance }, monitor)
    return once ? search.finish() : search.result(lends)
  }
}

function byPaper({ terrain, unweighted }: Kept, { seeds, settings }: Request, monitor: Monitor): DistanceResult {
  const voxels = seeds === 'background' ? backgroundOf(unweighted) : seeds.voxels
  if (voxels.length === 0) throw noBackground(terrain.mask)
  return solverFor(settings)({ ...terrain, seeds: voxels, maxDistance: settings.maxDistance }, monitor)
}

function regionsOf(terrain: Terrain): Seeds {
  const voxels = backgroundOf(terrain)
  return { voxels, labels: regionNumbers(terrain, voxels) }
}
