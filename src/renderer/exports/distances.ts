import type { JobInput } from '../../shared/protocol/jobs'
import { runJob } from '../api/jobs'
import { settingsSummary } from '../panels/settings/methods'
import { useDistanceStore } from '../stores/distance'
import { useWorkStore } from '../stores/work'
import { figure } from '../work/wording'
import { byJob, offer, VOLUME_FORMATS, type Export, type Save } from './export'

export function distanceExports(scanId: string): Export[] {
  const { request, hasSeeds, map, front } = useDistanceStore()
  const { fromBackground, distanceSettings } = useWorkStore().work
  const from = fromBackground ? 'the background' : hasSeeds ? 'the seeds' : 'the routes’ start'
  const volume = (id: string, title: string) => ({ id, title, formats: VOLUME_FORMATS })
  const job = (input: Pick<JobInput<'exportDistance'>, 'distance' | 'what'>): Save =>
    byJob((target, options) => runJob('exportDistance', { scanId, target, ...input }, options))
  return [
    offer(volume('distance', 'Distance volume'), request, 'Place a seed or a start first.', (distance) => ({
      detail: `${distanceSettings.cost === 'vessel' ? 'Millimetres along the vessel' : settingsSummary(distanceSettings)}, from ${from}, on the scan’s grid. Unreached voxels hold −1.`,
      save: job({ distance, what: 'distances' })
    })),
    offer(
      volume('labels', 'Nearest-seed labels'),
      !!request?.wantLabels && request,
      'Make two seed groups or more first.',
      (distance) => ({
        detail: 'The number of the nearest group, from 1 in the order of the list.',
        save: job({ distance, what: 'labels' })
      })
    ),
    offer(volume('mask', 'Dilation mask'), !!map && request, 'Choose a front under Distance first.', (distance) => ({
      detail: `1 where the distance is at most ${figure(front)}, and 0 elsewhere.`,
      save: job({ distance, what: { front } })
    }))
  ]
}
