import { runningMedian, runsOf } from '../../statistics'
import { dot, normalize, subtract } from '../../volume/vec3'
import { contrastOf, CT_ENHANCED_HU } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import type { Finding } from '../measure/survey'
import { findCrossings } from './crossings'
import { isRound, isThin, type Span } from './places'

/** The lumen's usual contrast is the median of this far either way. It may fall by a factor of e over `FADING_MM`. */
const USUAL_REACH_MM = 8
const FADING_MM = 70
/** The least share of that contrast: of a wide lumen, of one at an MR slab's dim edge, and of a thin one or a tube in MR. */
const LEAST_SHARE = { wide: 0.55, cut: 0.4, faint: 0.2 }
/** In CT a wide lumen has at least this share of the contrast at the points. */
const LEAST_CT_SHARE = 0.5
/** What is brighter than this, and than twice the lumen, is bone or metal. */
const BONE_HU = 900
/** What looks like lumen for less than this, between two stretches outside it, is not believed. */
const ISLAND_MM = 10
/** Flow in MR, or a streak in CT, can hide the lumen for this far. The line then runs on straight, by this cosine, over as much again. */
const VOID_MM = 3
const STRAIGHT_COSINE = 0.85

export interface Outside {
  /** For each place, whether it is outside the lumen. */
  readonly flags: boolean[]
  /** Where the MR signal is lost for a moment in a vessel that goes straight on. These are not outside. */
  readonly voids: Span[]
}

/** Finds where a surveyed line, whose points are `stepMm` apart, is outside the lumen. */
export function findOutside(sampler: Sampler, findings: readonly Finding[], stepMm: number): Outside {
  const crossings = findCrossings(sampler, findings, stepMm)
  const flags = findUnlike(sampler, findings, stepMm).map((isUnlike, n) => isUnlike || crossings[n])
  for (const [first, last] of runsOf(flags.map((isOutside) => !isOutside))) {
    if (flags[first - 1] && flags[last + 1] && (last - first) * stepMm < ISLAND_MM) flags.fill(true, first, last + 1)
  }
  const voids = runsOf(flags).filter((span) => isVoid(sampler, findings, span, Math.round(VOID_MM / stepMm)))
  for (const [first, last] of voids) flags.fill(false, first, last + 1)
  return { flags, voids: sampler.isCt ? [] : voids }
}

function isVoid({ isCt }: Sampler, findings: readonly Finding[], [first, last]: Span, reach: number): boolean {
  const [before, after] = [findings[first - reach], findings[last + reach]]
  if (last - first > reach || !before || !after || !isRound(before) || !isRound(after)) return false
  // CT has no flow voids, so there a section counts as a streak's only in a lumen that is as bright as ever.
  if (isCt && findings.slice(first, last + 1).some(({ lumen }) => !lumen)) return false
  const across = normalize(subtract(findings[last + 1].plane.centre, findings[first - 1].plane.centre))
  return [before, after].every(({ plane }) => dot(plane.tangent, across) > STRAIGHT_COSINE)
}

/** The places that are too dim or too bright to be the lumen that the rest of the line runs in. */
function findUnlike(sampler: Sampler, findings: readonly Finding[], stepMm: number): boolean[] {
  const contrasts = findings.map(({ level, expected }) => level - expected.background)
  const steady = runningMedian(contrasts, Math.ceil(sampler.finestMm / stepMm))
  const usual = runningMedian(contrasts, Math.ceil(USUAL_REACH_MM / stepMm))
  const fade = Math.exp(-stepMm / FADING_MM)
  for (let n = 1; n < usual.length; n++) usual[n] = Math.max(usual[n], fade * usual[n - 1])
  for (let n = usual.length - 2; n >= 0; n--) usual[n] = Math.max(usual[n], fade * usual[n + 1])

  return findings.map((finding, n) => {
    const { lumen, expected, section } = finding
    if (!lumen || section === 'no lumen') return true
    if (lumen.range) return false
    const thin = isThin(finding)
    const kind = thin || (!sampler.isCt && isRound(finding)) ? 'faint' : section === 'cut' ? 'cut' : 'wide'
    if (steady[n] < LEAST_SHARE[kind] * usual[n]) return true
    if (!sampler.isCt) return false
    const hu = steady[n] + expected.background - sampler.water
    if (!thin && (hu < CT_ENHANCED_HU || steady[n] < LEAST_CT_SHARE * contrastOf(expected))) return true
    return hu > Math.max(2 * (expected.level - sampler.water), BONE_HU)
  })
}
