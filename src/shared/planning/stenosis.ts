import type { LumenSection, Measures, Route, Station } from '../protocol/route'
import type { PointLps } from '../volume/grid'
import { placeOn, stationNear } from './places'

/** The reference is sought this far from the narrowest place: clear of a short lesion, and still in the same vessel. */
export const REFERENCE_MM = { nearest: 5, furthest: 30 } as const

/** About 10 mm of vessel. Fewer sections may all lie in the lesion's shoulder. */
const LEAST_SECTIONS = 20

export interface ComparedSection {
  readonly atMm: number
  /** The section's least diameter. */
  readonly diameterMm: number
  readonly areaMm2: number
}

export interface Stenosis {
  /** 100 (1 - narrowest / reference). Below 0 if the user's reference is the narrower. */
  readonly byDiameterPercent: number
  /** Null where the narrowest section opens into a fork, whose mouth adds to its area. */
  readonly byAreaPercent: number | null
  readonly narrowest: ComparedSection
  readonly reference: ComparedSection
  /** False where the reference was chosen by rule. */
  readonly referenceMoved: boolean
}

type Outlined = Station & { section: LumenSection }
const isOutlined = (station: Station): station is Outlined => station.section !== null && !station.atFork

function compared({ alongMm, section }: Outlined): ComparedSection {
  return { atMm: alongMm, diameterMm: section.leastDiameterMm, areaMm2: section.areaMm2 }
}

/**
 * The section of median area near a place, which neither the lesion nor a widening after it moves far. A vessel changes
 * its size at a fork, so sections beyond one count only if too few lie nearer.
 */
function typicalNear({ stations, forks }: Route, atMm: number): Outlined | undefined {
  const near = stations.filter(isOutlined).filter(({ alongMm, doubted }) => {
    const awayMm = Math.abs(alongMm - atMm)
    return !doubted && awayMm >= REFERENCE_MM.nearest && awayMm <= REFERENCE_MM.furthest
  })
  const unforked = near.filter(({ alongMm }) => forks.every((fork) => (fork.atMm - atMm) * (fork.atMm - alongMm) > 0))
  const chosen = unforked.length >= LEAST_SECTIONS ? unforked : near
  return chosen.sort((a, b) => a.section.areaMm2 - b.section.areaMm2)[chosen.length >> 1]
}

/**
 * The narrowing at the least diameter of `measures`, against the section at `reference`, or else a typical one near by.
 * Null where either has no outline. A reference that the route does not pass is passed over.
 */
export function measureStenosis(route: Route, measures: Measures, reference?: PointLps): Stenosis | null {
  if (measures.minDiameterAtMm === null) return null
  const movedToMm = reference ? placeOn(route, reference) : null
  const lesion = route.stations[stationNear(route, measures.minDiameterAtMm)]
  const normal = movedToMm === null ? typicalNear(route, lesion.alongMm) : route.stations[stationNear(route, movedToMm)]
  if (!normal || !isOutlined(normal) || !lesion.section) return null
  const [narrowest, against] = [compared({ ...lesion, section: lesion.section }), compared(normal)]
  return {
    byDiameterPercent: 100 * (1 - narrowest.diameterMm / against.diameterMm),
    byAreaPercent: lesion.atFork ? null : 100 * (1 - narrowest.areaMm2 / against.areaMm2),
    narrowest,
    reference: against,
    referenceMoved: movedToMm !== null
  }
}
