import type { Range } from '../../shared/volume/volume'
import { useDistanceStore } from '../stores/distance'
import { useScanStore } from '../stores/scan'
import { useViewStore } from '../stores/view'
import { useWorkStore } from '../stores/work'
import { vesselWindow } from '../work/vessel-window'

/** The first front is this share of a step through tissue. A step out of the lumen costs a half, so none is taken. */
const MARGIN_STEPS = 0.3

/** Null when the seeds do not lie in a bright vessel. */
export function seedsVesselWindow(): Range | null {
  const { volume } = useScanStore()
  const { request } = useDistanceStore()
  const { greys } = useViewStore()
  return volume && request && greys && vesselWindow(volume, request.seeds, greys.vessels[0])
}

/** Sets the cost so that the front runs along the seeds' vessel, and shows the front. */
export function fillVessel(window: Range): void {
  const work = useWorkStore()
  const cost = { cost: 'graymat', grey: 'invert', steps: 'mm', window } as const
  const stepMm = Math.min(...(useScanStore().info?.grid.spacingMm ?? [1]))
  work.edit('fill the vessel', {
    distanceSettings: { ...work.work.distanceSettings, ...cost },
    front: Number((MARGIN_STEPS * stepMm * (window[1] - window[0])).toPrecision(3))
  })
  useDistanceStore().chosenMode = 'front'
}
