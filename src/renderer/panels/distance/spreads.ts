import type { MapSettings } from '../../../shared/protocol/settings'
import { useWorkStore } from '../../stores/work'

export interface Spread {
  readonly title: string
  readonly subtitle: string
  readonly settings: Pick<MapSettings, 'cost' | 'grey' | 'greyWeight'>
}

export const THE_VESSEL: Spread = {
  title: 'The vessel',
  subtitle: 'Millimetres along it, within its lumen',
  settings: { cost: 'vessel', grey: 'raw' }
}
export const LIKE_THE_SEEDS: Spread = {
  title: 'Values like the seeds’',
  subtitle: 'For an organ or a lesion (DOCS)',
  settings: { cost: 'docs', grey: 'raw' }
}

/** The usual settings, in plain words. */
export const SPREADS: readonly Spread[] = [
  THE_VESSEL,
  LIKE_THE_SEEDS,
  {
    title: 'Anything but edges',
    subtitle: 'To split the scan between groups (GRAYMAT on the gradient)',
    settings: { cost: 'graymat', grey: 'gradient' }
  },
  {
    title: 'Everything alike',
    subtitle: 'Plain distance, for a margin (DOCS at a grey weight of 0)',
    settings: { cost: 'docs', grey: 'raw', greyWeight: 0 }
  }
]

export function spreadOf({ cost, grey, greyWeight }: MapSettings): Spread | undefined {
  if (cost === 'vessel') return THE_VESSEL
  return SPREADS.find(
    ({ settings }) =>
      settings.cost === cost && settings.grey === grey && (settings.greyWeight === 0) === (greyWeight === 0)
  )
}

/** The settings with another cost. What that cost has no use for goes, and so does a limit on the old one's scale. */
export function withCost(settings: MapSettings, cost: MapSettings['cost']): MapSettings {
  if (cost === settings.cost) return settings
  if (cost === 'vessel') return { cost, steps: 'mm', grey: 'raw', algorithm: 'tiles' }
  return { ...settings, cost, lumen: undefined, maxDistance: undefined }
}

export function chooseSpread({ settings }: Spread): void {
  const work = useWorkStore()
  const distanceSettings = {
    ...withCost(work.work.distanceSettings, settings.cost),
    greyWeight: undefined,
    ...settings
  }
  work.edit('change how distances spread', { distanceSettings, front: null })
}
