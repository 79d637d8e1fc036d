import { pointsOf } from '../../shared/planning/calipers'
import type { RouteEnd, SeedGroup, Work } from '../../shared/protocol/work'
import type { PointLps } from '../../shared/volume/grid'
import { movedCaliper, replacing } from './calipers'
import { NO_GO_COLOUR, RULER_COLOUR, START_COLOUR } from './colours'

/** A point of the work that can be selected, dragged and deleted. */
export interface Marker {
  /** Stays the same while the point is dragged. */
  readonly id: string
  readonly kind: 'start' | 'end' | 'via' | 'no-go' | 'seed' | 'ruler' | 'angle'
  readonly position: PointLps
  readonly colour: string
  /** The text beside it, which may be empty. */
  readonly label: string
  /** Of a no-go sphere. */
  readonly radiusMm?: number
  /** The route end or seed group that it belongs to. */
  readonly ownerId?: string
  /** The change to the work that puts it elsewhere, or for null deletes it. */
  readonly movedTo: (position: PointLps | null) => Partial<Work>
}

export const MARKER_NAMES: Record<Marker['kind'], string> = {
  start: 'the start',
  end: 'an end',
  via: 'a via point',
  'no-go': 'a no-go sphere',
  seed: 'a seed',
  ruler: 'a ruler',
  angle: 'an angle'
}

export const isCaliper = (kind: string | undefined): kind is 'ruler' | 'angle' => kind === 'ruler' || kind === 'angle'

export function markersOf(work: Work): Marker[] {
  return [
    ...startMarkers(work),
    ...work.ends.flatMap((end, place) => endMarkers(work, end, place)),
    ...noGoMarkers(work),
    ...work.seedGroups.flatMap((group, place) => seedMarkers(work, group, place)),
    ...caliperMarkers(work, 'ruler'),
    ...caliperMarkers(work, 'angle')
  ]
}

function replaced<T>(items: readonly T[], index: number, item: T | null): T[] {
  return item === null ? items.toSpliced(index, 1) : items.with(index, item)
}

function startMarkers({ start, ends }: Work): Marker[] {
  if (!start) return []
  const movedTo = (to: PointLps | null): Partial<Work> => ({ start: to, ends: ends.map(withoutCountedStretch) })
  return [{ id: 'start', kind: 'start', position: start, colour: START_COLOUR, label: 'Start', movedTo }]
}

/** An older case counts its stretch in mm from the start, which would cover other anatomy from another. `stretch` stays. */
export function withoutCountedStretch(end: RouteEnd): RouteEnd {
  return { ...end, stretchMm: undefined }
}

function endMarkers({ ends }: Work, end: RouteEnd, place: number): Marker[] {
  const owned = { colour: end.colour, ownerId: end.id }
  const becomes = (next: RouteEnd | null): Partial<Work> => ({ ends: replaced(ends, place, next) })
  return [
    {
      ...owned,
      id: `end:${end.id}`,
      kind: 'end',
      position: end.to,
      label: end.name,
      movedTo: (to) => becomes(to && { ...end, to })
    },
    ...end.via.map((position, n): Marker => ({
      ...owned,
      id: `via:${end.id}:${n}`,
      kind: 'via',
      position,
      label: '',
      movedTo: (to) => becomes({ ...end, via: replaced(end.via, n, to) })
    }))
  ]
}

function noGoMarkers({ noGo }: Work): Marker[] {
  return noGo.map(({ centre, radiusMm }, n) => ({
    id: `no-go:${n}`,
    kind: 'no-go',
    position: centre,
    radiusMm,
    colour: NO_GO_COLOUR,
    label: '',
    movedTo: (to) => ({ noGo: replaced(noGo, n, to && { centre: to, radiusMm }) })
  }))
}

function seedMarkers({ seedGroups }: Work, group: SeedGroup, place: number): Marker[] {
  return group.points.map(({ position, label }, n) => ({
    id: `seed:${group.id}:${n}`,
    kind: 'seed',
    position,
    label,
    colour: group.colour,
    ownerId: group.id,
    movedTo: (to) => ({
      seedGroups: seedGroups.with(place, { ...group, points: replaced(group.points, n, to && { position: to, label }) })
    })
  }))
}

function caliperMarkers(work: Work, kind: 'ruler' | 'angle'): Marker[] {
  return work[`${kind}s`].flatMap((caliper, place) =>
    pointsOf(caliper).map((position, n) => ({
      id: `${kind}:${place}:${n}`,
      kind,
      position,
      colour: RULER_COLOUR,
      label: '',
      movedTo: (to) => replacing(work, caliper, to && movedCaliper(caliper, n, to))
    }))
  )
}
