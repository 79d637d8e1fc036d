import type { Doubt, Route } from '../../protocol/route'
import { median } from '../../statistics'
import type { Anchor } from '../learn/anchor'
import { CT_ENHANCED_HU, RESOLVED_VOXELS } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import type { Finding } from '../measure/survey'
import { stretchesOf, type Stretch } from './stretches'

/** A stretch without sections is told of if it is this long, and this many times as long as the vessel is wide. */
const UNMEASURED = { mm: 15, widths: 1.5 }
/** A lumen this many times as wide as at the points is told of. */
const FAR_WIDER = 4

/** What the warnings are about. Each array has an entry for each station. */
export interface Evidence {
  readonly route: Pick<Route, 'stations' | 'lengthMm' | 'minDiameterMm' | 'minDiameterAtMm' | 'doubts' | 'outsideLumen'>
  readonly findings: readonly Finding[]
  readonly isVoid: readonly boolean[]
  readonly anchors: readonly Anchor[]
}

const CORRECT = 'Check it, and correct it with a via point or a no-go sphere.'

/** Every warning that a route deserves. Each kind is told once, with all its places. */
export function warningsOf(sampler: Sampler, { route, findings, isVoid, anchors }: Evidence): string[] {
  const { stations, lengthMm, doubts, minDiameterMm, minDiameterAtMm } = route
  const doubted = (kind: Doubt['kind']): Stretch[] => doubts.filter((doubt) => doubt.kind === kind)
  const where = (isSo: (n: number) => boolean): Stretch[] =>
    stretchesOf(
      stations,
      stations.map((station, n) => !station.doubted && isSo(n))
    )
  const widthMm = median(stations.flatMap(({ section }) => section?.equivalentDiameterMm ?? [])) || 0
  const longMm = Math.min(Math.max(UNMEASURED.mm, UNMEASURED.widths * widthMm), lengthMm)
  const unmeasured = (reason: string): Stretch[] =>
    where((n) => findings[n].section === reason && !stations[n].atFork).filter(
      ({ fromMm, toMm }) => toMm - fromMm >= longMm
    )
  const pointsMm = 2 * Math.max(...anchors.map((anchor) => anchor.radiusMm))
  const voxelMm = findings[stations.findIndex((station) => station.alongMm === minDiameterAtMm)]?.plane.voxelMm

  return [
    ...anchors.filter((anchor) => !anchor.inVessel).map((anchor) => noVesselAt(sampler, anchor)),
    told(
      route.outsideLumen,
      'the route is outside the lumen: the vessel may be occluded or without contrast there, or the route may have ' +
        `jumped to another structure. The diameters leave that out. ${CORRECT}`
    ),
    told(
      doubted('other-structure'),
      `the route may run in another vessel, in bone or in a chamber. The measures include that. ${CORRECT}`
    ),
    told(
      doubted('doubles-back'),
      'the route doubles back on itself, which adds to its length. A via point may lie in a side branch, or out of order: move it or delete it.'
    ),
    told(
      where((n) => isVoid[n]),
      'the signal dips in a vessel that goes straight on. Flow can do that, and so can a tight stenosis.'
    ),
    lengthMm < sampler.finestMm / 2 &&
      'The start and the end are at the same place along the vessel, so the route has no length. Move one of them.',
    told(
      unmeasured('no wall'),
      'no wall could be outlined, so the route may be off centre there and the diameters leave it out.'
    ),
    told(
      unmeasured('cut'),
      "the vessel is cut by the volume's edge, so the route may be off centre there and the diameters leave it out."
    ),
    told(
      where((n) => (stations[n].section?.leastDiameterMm ?? 0) > FAR_WIDER * pointsMm),
      `the lumen is over ${FAR_WIDER} times as wide as at the points. Unless that is an aneurysm or a parent vessel, ` +
        'the route has entered bone, a vein or a chamber: correct it with a via point or a no-go sphere.'
    ),
    minDiameterMm !== null &&
      minDiameterMm < RESOLVED_VOXELS * voxelMm &&
      `The least diameter, ${minDiameterMm.toFixed(1)} mm at ${minDiameterAtMm?.toFixed(0)} mm, spans fewer than ` +
        `${RESOLVED_VOXELS} voxels of ${voxelMm.toFixed(1)} mm. The scan blurs so small a lumen, and it may be narrower.`
  ].filter((warning) => warning !== false)
}

/** Such as "From 3 to 9 mm and 40 to 52 mm the route is ...". False if there are no places. */
function told(places: readonly Stretch[], what: string): string | false {
  const spans = places.map(({ fromMm, toMm }) => `${Math.floor(fromMm)} to ${Math.ceil(toMm)} mm`)
  const last = spans.pop()
  return last !== undefined && `From ${spans.length > 0 ? `${spans.join(', ')} and ` : ''}${last} ${what}`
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
