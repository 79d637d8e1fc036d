import type { DistanceSettings } from '../protocol/settings'

/** How a distance map or its labels were made, for the header of an export. `seeds` is their number. */
export function distanceProvenance(
  settings: DistanceSettings,
  made: { seeds: number | 'background'; masked: boolean; exact: boolean },
  content: 'labels' | { unreached: number }
): string {
  const { cost, steps, grey, window, maxDistance, algorithm } = settings
  const parts = [
    `${cost.toUpperCase()} from ${made.seeds === 'background' ? 'the background' : `${made.seeds} seed voxel(s)`}`,
    `unreached ${content === 'labels' ? 0 : content.unreached}`,
    `steps ${steps}`,
    `grey ${grey}`,
    window && `window ${window.join(' to ')}`,
    made.masked && 'within a mask',
    maxDistance !== undefined && `up to ${maxDistance}`,
    `algorithm ${algorithm}${made.exact ? '' : ' (approximate)'}`
  ]
  return `Greyway ${content === 'labels' ? 'nearest seed' : 'distance'}: ${parts.filter(Boolean).join('; ')}`
}
