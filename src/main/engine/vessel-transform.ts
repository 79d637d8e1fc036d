import type { Monitor } from '../../shared/monitor'
import type { MapSettings } from '../../shared/protocol/settings'
import { findLumen, NoVessel } from '../../shared/vessel/flood/find-lumen'
import { vesselDistances } from '../../shared/vessel/flood/vessel-distance'
import { Sampler } from '../../shared/vessel/learn/sampler'
import type { Volume } from '../../shared/volume/volume'
import type { Solved, TransformerOptions, TransformRequest } from './transform-types'

/** Transforms under the vessel cost: millimetres through the lumen. */
export class VesselTransform {
  private sampler?: Sampler

  constructor(
    private readonly volume: Volume,
    private readonly options: TransformerOptions
  ) {}

  solve({ seeds, mask, settings }: TransformRequest, monitor: Monitor): Solved {
    if (seeds === 'background') {
      throw new NoVessel('The vessel cost measures from seeds, not from the background. Give seeds, or another cost.')
    }
    const sampler = (this.sampler ??= new Sampler(this.volume, this.options.modality ?? 'unknown'))
    const lumen = findLumen(sampler, seeds.voxels, { mask, lumen: settings.lumen }, monitor)
    const map = vesselDistances(lumen, seeds, settings.maxDistance, monitor)
    return { ...map, threads: 1, exact: true, updated: false, notices: [...lumen.notices, ...unusedIn(settings)] }
  }
}

function unusedIn({ steps, grey, greyWeight = 1, window, algorithm }: MapSettings): string[] {
  const unused = [
    steps !== 'mm' && '--steps',
    grey !== 'raw' && '--grey',
    greyWeight !== 1 && '--grey-weight',
    window && '--window',
    algorithm !== 'tiles' && '--algorithm'
  ].filter(Boolean)
  return unused.length > 0 ? [`The vessel cost gives millimetres, and has no use for ${unused.join(' or ')}.`] : []
}
