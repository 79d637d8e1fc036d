import { extentOf, type Extent } from '../../shared/distance/extent'
import type { Labels } from '../../shared/distance/nearest-seed'
import { InputError } from '../../shared/errors'
import { unmonitored, type Monitor } from '../../shared/monitor'
import type { MapSettings } from '../../shared/protocol/settings'
import type { Volume } from '../../shared/volume/volume'
import { GreyTransform } from './grey-transform'
import { checkSeeds } from './seeds'
import type { Solved, TransformerOptions, TransformRequest } from './transform-types'
import { VesselTransform } from './vessel-transform'

export interface Transform extends Omit<Solved, 'findLabels' | 'extent'>, Readonly<Extent> {
  /** The nearest seed, or region of the background; 0 where unreached. */
  readonly labels?: Labels
  /** From the scan's voxels to the distances, with the grey mapping and without the labels. */
  readonly solveSeconds: number
  readonly algorithm: MapSettings['algorithm']
  readonly notices: string[]
}

/** Distance transforms of one volume, under any cost. It keeps what spares the next one work. */
export class DistanceTransformer {
  private readonly byGreys: GreyTransform
  private readonly byVessel: VesselTransform

  constructor(
    private readonly volume: Volume,
    private readonly options: TransformerOptions = {}
  ) {
    this.byGreys = new GreyTransform(volume, options)
    this.byVessel = new VesselTransform(volume, options)
  }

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
    this.byGreys.close()
  }

  private transform(request: TransformRequest, monitor: Monitor): Transform {
    const { seeds, mask, settings } = request
    const { cost, algorithm } = settings
    const startedAt = performance.now()
    const notices = seeds === 'background' ? [] : checkSeeds(seeds, this.volume.voxels.length, mask)
    if (cost !== 'vessel' && settings.lumen) notices.push(`${cost.toUpperCase()} has no use for --lumen.`)
    const { findLabels, extent, ...solved } =
      cost === 'vessel'
        ? this.byVessel.solve(request, monitor)
        : this.byGreys.solve({ ...request, settings: { ...settings, cost } }, monitor)
    const solveSeconds = (performance.now() - startedAt) / 1000
    return {
      ...solved,
      ...(extent ?? extentOf(solved.distances)),
      labels: request.wantLabels ? findLabels() : undefined,
      solveSeconds,
      algorithm,
      notices: [...solved.notices, ...notices]
    }
  }
}
