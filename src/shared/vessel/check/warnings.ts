import type { Route } from '../../protocol/route'
import type { Anchor } from '../learn/anchor'
import { CT_ENHANCED_HU, rangeOf, RESOLVED_VOXELS } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import { median, runsOf } from '../../statistics'
import type { Finding } from '../measure/survey'

/** Stretches outside the lumen that are closer than this are reported as one. */
const JOINED_MM = 4
const FAR_WIDER = 4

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
        'the route may have jumped to another structure. The diameters leave this stretch out. Check it, and correct it with a via point or a no-go sphere.'
    )
  ]

  if (stations[stations.length - 1].alongMm < 0.5 * sampler.finestMm) {
    warnings.push(
      'The start and the end are at the same place along the vessel, so the route has no length. Move one of them.'
    )
  }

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

  const pointsMm = 2 * Math.max(...anchors.map((anchor) => anchor.radiusMm))
  for (const stretch of stretches(
    stations.map(({ section }) => (section?.leastDiameterMm ?? 0) > FAR_WIDER * pointsMm)
  )) {
    warnings.push(
      `${span(stretch)} the lumen is over ${FAR_WIDER} times as wide as at the points. Unless that is an aneurysm or a ` +
        'parent vessel, the route has entered bone, a vein or a chamber: correct it with a via point or a no-go sphere.'
    )
  }

  const narrowest = findings[stations.findIndex((station) => station.alongMm === minDiameterAtMm)]
  if (minDiameterMm !== null && minDiameterMm < RESOLVED_VOXELS * narrowest.plane.voxelMm) {
    warnings.push(
      `The least diameter, ${minDiameterMm.toFixed(1)} mm at ${minDiameterAtMm?.toFixed(0)} mm, spans fewer than ` +
        `${RESOLVED_VOXELS} voxels of ${narrowest.plane.voxelMm.toFixed(1)} mm. The scan blurs so small a lumen, and it may be narrower.`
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
  if (sampler.isCt && lumen.level < sampler.water + CT_ENHANCED_HU) {
    return `${name} is in no contrast-filled vessel: it reads ${Math.round(lumen.level - sampler.water)} HU. Move it, or check that this scan is an angiogram.`
  }
  return `${name} is in no vessel that stands out from its surroundings. Move it into the lumen, or set the lumen range.`
}
