import type { MapSettings } from '../protocol/settings'

/** How a distance map, its labels or the mask within a front were made, for the header of an export. `seeds` is their number. */
export function distanceProvenance(
  settings: MapSettings,
  made: { seeds: number | 'background'; masked: boolean; exact: boolean },
  content: 'labels' | { unreached: number } | { front: number }
): string {
  const { cost, steps, grey, greyWeight = 1, window, lumen, maxDistance, algorithm } = settings
  const [title, values] =
    content === 'labels'
      ? ['nearest seed', 'unreached 0']
      : 'front' in content
        ? ['dilation mask', `1 up to a distance of ${content.front}`]
        : ['distance', `unreached ${content.unreached}`]
  const isVessel = cost === 'vessel'
  const method = isVessel
    ? [lumen ? `lumen set to ${lumen.join(' to ')}` : 'lumen learnt from the seeds']
    : [`steps ${steps}`, `grey ${grey}`, window && `window ${window.join(' to ')}`, `grey weight ${greyWeight}`]
  const parts = [
    `${isVessel ? 'mm along the vessel' : cost.toUpperCase()} from ${made.seeds === 'background' ? 'the background' : `${made.seeds} seed voxel(s)`}`,
    values,
    ...method,
    made.masked && 'within a mask',
    maxDistance !== undefined && `up to ${maxDistance}`,
    !isVessel && `algorithm ${algorithm}${made.exact ? '' : ' (approximate)'}`
  ]
  return `Greyway ${title}: ${parts.filter(Boolean).join('; ')}`
}
