import type { Route } from '../protocol/route'
import { quantile } from '../statistics'
import { readGreyScale } from '../vessel/learn/grey-scale'
import { sampleLine } from '../volume/straighten'
import type { Modality, Range, Volume } from '../volume/volume'

/** In a CT, fat is the darkest that need be seen: lung or air as black would leave no contrast for the rest. */
const DARKEST_HU = -150
/** The lumen is shown at this share of white, so that calcium and metal stand out from it. */
const LUMEN_SHARE = 0.72
/** The surroundings are sampled on a line of this many mm across each station. */
const ACROSS_MM = 61

/** The window of greys in which the routes' lumen is light, and its darkest surroundings are black. */
export function windowFor(
  { volume, modality }: { volume: Volume; modality: Modality },
  routes: readonly Route[]
): Range {
  const lines = routes.flatMap(({ points, stations }) =>
    stations.map(({ normal }, n) => {
      const values = new Float32Array(ACROSS_MM)
      sampleLine(volume, points[n], normal, values)
      return [...values]
    })
  )
  const known = (values: number[]): number[] => values.filter((value) => !Number.isNaN(value))
  const lumen = quantile(known(lines.map((values) => values[ACROSS_MM >> 1])), 0.75)
  const around = known(lines.flat())
  const { isCt, water } = readGreyScale(volume, modality)
  const low = isCt && lumen > water ? water + DARKEST_HU : quantile(around, 0.02)
  // The paper's costs may follow what is dark.
  const high = Math.max(low + (lumen - low) / LUMEN_SHARE, quantile(around, 0.75))
  return high > low ? [low, high] : [low || 0, (low || 0) + 1]
}
