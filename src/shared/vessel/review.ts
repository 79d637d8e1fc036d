import type { Route } from '../protocol/route'
import type { Anchor } from './anchor'
import { contrastOf, CT_ENHANCED_HU, rangeOf } from './lumen'
import type { Sampler } from './sampler'
import { median, runningMedian, runsOf } from './statistics'
import type { Finding } from './survey'

/** A lumen's contrast is allowed to fall by a factor of e over this length, as MR signal does. */
const FADING_MM = 70
/** A diameter of fewer voxels than this is mostly the scanner's blur. */
const RESOLVED_VOXELS = 3
/** Stretches outside the lumen that are closer than this are reported as one. */
const JOINED_MM = 4

/** Whether each place of a surveyed line, whose points are `stepMm` apart, is outside the lumen. */
export function findOutside(sampler: Sampler, findings: readonly Finding[], stepMm: number): boolean[] {
  const contrasts = findings.map(({ level, expected }) => level - expected.background)
  const steady = runningMedian(contrasts, Math.ceil(sampler.finestMm / stepMm))
  const typical = runningMedian(contrasts, Math.ceil(8 / stepMm))
  const ample = [...typical]
  const fade = Math.exp(-stepMm / FADING_MM)
  for (let n = 1; n < ample.length; n++) ample[n] = Math.max(ample[n], fade * ample[n - 1])
  for (let n = ample.length - 2; n >= 0; n--) ample[n] = Math.max(ample[n], fade * ample[n + 1])

  return findings.map(({ lumen, expected, section, voxelMm }, n) => {
    if (!lumen || section === 'no lumen') return true
    if (lumen.range) return false
    const isOutlined = typeof section === 'object'
    const isThin = isOutlined && section.leastDiameterMm < 1.2 * RESOLVED_VOXELS * voxelMm
    // A thin vessel is dim because it fills no voxel. A wide one that is dim is another structure.
    if (steady[n] < (isThin ? 0.2 : 0.55) * ample[n] && section !== 'cut') return true
    if (!sampler.isCt) return false
    const level = steady[n] + expected.background
    return (
      (!isThin && (level < CT_ENHANCED_HU || steady[n] < 0.5 * contrastOf(expected))) ||
      level > Math.max(2 * expected.level, 900)
    )
  })
}

/** The stretches outside the lumen, and every warning that a route deserves. Each array has an entry for each station. */
export function review(
  sampler: Sampler,
  route: Pick<Route, 'stations' | 'minDiameterMm' | 'minDiameterAtMm'>,
  findings: readonly Finding[],
  outside: readonly boolean[],
  anchors: readonly Anchor[]
): Pick<Route, 'outsideLumen' | 'warnings' | 'lumen'> {
  const { stations, minDiameterMm, minDiameterAtMm } = route
  const stretches = (flags: readonly boolean[]): Route['outsideLumen'] => {
    const joined: Route['outsideLumen'] = []
    for (const [first, last] of runsOf(flags)) {
      const [fromMm, toMm] = [
        stations[Math.max(first - 1, 0)].alongMm,
        stations[Math.min(last + 1, stations.length - 1)].alongMm
      ]
      const previous = joined.at(-1)
      if (previous && fromMm - previous.toMm < JOINED_MM) previous.toMm = toMm
      else joined.push({ fromMm, toMm })
    }
    return joined
  }
  const span = ({ fromMm, toMm }: Route['outsideLumen'][number]): string =>
    `From ${fromMm.toFixed(0)} to ${toMm.toFixed(0)} mm`
  const outsideLumen = stretches(outside)
  const warnings = [
    ...anchors.filter((anchor) => !anchor.inVessel).map((anchor) => noVesselAt(sampler, anchor)),
    ...outsideLumen.map(
      (stretch) =>
        `${span(stretch)} the route is outside the lumen: the vessel may be occluded or without contrast there, or ` +
        'the route may have jumped to another structure. Check it, and correct it with a via point or a no-go sphere.'
    )
  ]

  const widthMm = median(stations.flatMap(({ section }) => (section ? [section.equivalentDiameterMm] : []))) || 0
  for (const [reason, cause] of [
    ['no wall', 'no wall could be outlined'],
    ['cut', "the vessel is cut by the volume's edge"]
  ]) {
    for (const stretch of stretches(findings.map(({ section }, n) => section === reason && !outside[n]))) {
      if (stretch.toMm - stretch.fromMm < Math.min(Math.max(15, 1.5 * widthMm), stations[stations.length - 1].alongMm))
        continue
      warnings.push(`${span(stretch)} ${cause}, so the route may be off centre there and the diameters leave it out.`)
    }
  }

  const narrowest = findings[stations.findIndex((station) => station.alongMm === minDiameterAtMm)]
  if (minDiameterMm !== null && minDiameterMm < RESOLVED_VOXELS * narrowest.voxelMm) {
    warnings.push(
      `The least diameter, ${minDiameterMm.toFixed(1)} mm at ${minDiameterAtMm?.toFixed(0)} mm, spans fewer than ` +
        `${RESOLVED_VOXELS} voxels of ${narrowest.voxelMm.toFixed(1)} mm. The scan blurs so small a lumen, and it may be narrower.`
    )
  }

  const ranges = findings.flatMap(({ lumen }, n) => (lumen && !outside[n] ? [rangeOf(lumen)] : []))
  const lumen =
    ranges.length > 0
      ? ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])])
      : (anchors[0].lumen.range ?? null)
  return { outsideLumen, warnings, lumen }
}

function noVesselAt(sampler: Sampler, { name, lumen }: Anchor): string {
  const value = Number(lumen.level.toPrecision(3))
  if (lumen.range)
    return `${name} is in no vessel with values of ${lumen.range.join(' to ')}: it reads ${value}. Move it, or change the lumen range.`
  if (sampler.isCt && lumen.level < CT_ENHANCED_HU) {
    return `${name} is in no contrast-filled vessel: it reads ${Math.round(value)} HU. Move it, or check that this scan is an angiogram.`
  }
  return `${name} is in no vessel that stands out from its surroundings. Move it into the lumen, or set the lumen range.`
}
