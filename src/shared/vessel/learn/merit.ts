import { clamp } from '../../statistics'
import type { Probe } from './local-tube'
import { contrastOf, CT_ENHANCED_HU, leastContrast } from './lumen'
import type { Sampler } from './sampler'

/** A vessel has a wall at least this share of the way round, and a clear tube this share. */
const LEAST_SUPPORT = 0.4
export const CLEAR_SUPPORT = 0.6
/** Under so many voxels' radius a speck of noise can pass for a vessel, so it must stand out by so many deviations. */
const THIN = { voxels: 2, deviations: 5 }
/** In diameters, how far the lumen goes on: a ball, what is barely a tube, and a clear one. */
const ELONGATION = { ball: 1.5, blob: 2, clear: 4.5 }
/** What has more than this radius and less than this contrast is an organ, unless it is a tube with this much wall. */
const ORGAN = { radiusMm: 15, hu: 100, support: 0.8 }
/** Any other blob keeps this share of its merit. */
const BLOB_SHARE = 0.3
/** Calcium and metal have a smaller radius than this. What is that small keeps at least a share of its merit, whatever its shape. */
const SPECK_MM = 2.5
const SPECK_SHARE = { least: 0.05, most: 0.7 }
/** A speck is the likelier to be calcium as its value rises over this range, and nearly sure to be beyond `DENSE_HU`. */
const CALCIUM_HU = [240, 450]
export const DENSE_HU = 600
/** More contrast, or a greater radius, makes a vessel no likelier. */
export const AMPLE = { hu: 300, radiusMm: 3 }
/** Merit falls by a factor of e for each such length that the click lies outside. A click up to the second inside counts as nearer. */
const NEARNESS_MM = 1.5
const INSIDE_MM = 0.6
/** A click this share of the radius inside a clear tube means that tube, however bright or wide its neighbour. */
const AIM = { share: 0.4, gain: 10 }
/** A click on something brighter than a vessel, but not on calcium, leaves it this share of its merit. */
const OUTSHONE_SHARE = 0.4

/** How likely it is that the user meant this vessel, by a click on `clicked` that is `gapMm` outside it. 0 if it is no vessel at all. */
export function meritOf(sampler: Sampler, probe: Probe, gapMm: number, clicked: number): number {
  if (!isVessel(sampler, probe, gapMm)) return 0
  const { radiusMm, lumen, support, elongation } = probe
  const { isCt, water, finestMm } = sampler
  const isSpeck = radiusMm < Math.max(SPECK_MM, THIN.voxels * finestMm)
  const hu = isCt ? lumen.level - water : 0
  const notCalcium = clamp((CALCIUM_HU[1] - hu) / (CALCIUM_HU[1] - CALCIUM_HU[0]), 0, 1)
  const leastShare = SPECK_SHARE.least + notCalcium * (SPECK_SHARE.most - SPECK_SHARE.least)
  const tubeShare = (elongation - ELONGATION.ball) / (ELONGATION.clear - ELONGATION.ball)
  const shape = isSpeck ? clamp(tubeShare, leastShare, 1) : elongation < ELONGATION.blob ? BLOB_SHARE : 1

  const denseShare = isCt && radiusMm < SPECK_MM ? Math.min(DENSE_HU / hu, 1) ** 4 : 1
  const brightness = lumen.range ? 1 : Math.min(contrastOf(lumen), isCt ? AMPLE.hu : Infinity) * denseShare
  const isOutshone = !lumen.range && clicked > lumen.ceiling && (!isCt || clicked - water < CALCIUM_HU[1])
  const nearness = Math.exp(-Math.max(gapMm + Math.min(INSIDE_MM, radiusMm / 3), 0) / NEARNESS_MM)
  const isAimed = gapMm < -AIM.share * radiusMm && elongation > ELONGATION.clear - 0.5 && support > CLEAR_SUPPORT
  const size = Math.min(radiusMm, AMPLE.radiusMm) ** 0.75
  return (isAimed ? AIM.gain : 1) * (isOutshone ? OUTSHONE_SHARE : 1) * brightness * shape * support * size * nearness
}

function isVessel(sampler: Sampler, { plane, radiusMm, lumen, support, elongation }: Probe, gapMm: number): boolean {
  const { isCt, water, finestMm } = sampler
  if (support < LEAST_SUPPORT || !sampler.holds(plane.centre)) return false
  // From outside, only what is clearly a tube will do: bone lies beside many a vessel that has no contrast.
  if (isCt && gapMm > finestMm / 2 && (support < CLEAR_SUPPORT || elongation < ELONGATION.ball)) return false
  if (lumen.range) return lumen.level >= lumen.range[0] && lumen.level <= lumen.range[1]
  const contrast = contrastOf(lumen)
  if (isCt && lumen.level < water + CT_ENHANCED_HU) return false
  if (
    isCt &&
    radiusMm > ORGAN.radiusMm &&
    contrast < ORGAN.hu &&
    (elongation < ELONGATION.blob || support < ORGAN.support)
  )
    return false
  const isThin = radiusMm < THIN.voxels * finestMm
  return contrast > (isThin ? THIN.deviations * lumen.noise : leastContrast(sampler, radiusMm, lumen.noise))
}
