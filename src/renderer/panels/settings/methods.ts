import type { Algorithm } from '../../../shared/distance/algorithms'
import { METHOD_INFO, type MethodInfo } from '../../../shared/distance/classic/method-info'
import type { MethodSettings, RouteSettings } from '../../../shared/protocol/settings'
import { COST_CHOICES } from './choices'

/** Absent for the tile engine, which is not one of the paper's. */
export const methodInfo = (algorithm: Algorithm): MethodInfo | undefined =>
  algorithm === 'tiles' ? undefined : METHOD_INFO[algorithm]

export const isApproximate = ({ algorithm }: MethodSettings): boolean => methodInfo(algorithm)?.approximate ?? false

/** What a folded section says of its settings. */
export function settingsSummary(
  settings: Pick<RouteSettings, 'cost' | 'grey' | 'greyWeight' | 'window' | 'algorithm'>
): string {
  const { cost, grey, greyWeight = 1, window, algorithm } = settings
  return [
    COST_CHOICES[cost].title,
    grey !== 'raw' && grey,
    window && 'windowed',
    greyWeight !== 1 && `grey weight ${greyWeight}`,
    algorithm !== 'tiles' && algorithm
  ]
    .filter(Boolean)
    .join(', ')
}
