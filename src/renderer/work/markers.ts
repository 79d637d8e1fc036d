import type { RouteEnd, SeedGroup, Work } from '../../shared/protocol/work'
import type { PointLps } from '../../shared/volume/grid'
import { NO_GO_COLOUR, RULER_COLOUR, START_COLOUR } from './colours'

/** A point of the work that can be selected, dragged and deleted. */
export interface Marker {
  /** Stays the same while the point is dragged. */
  readonly id: string
  readonly kind: 'start' | 'end' | 'via' | 'no-go' | 'seed' | 'ruler'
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
  ruler: 'a ruler'
}

export function markersOf(work: Work): Marker[] {
  return [
    ...startMarkers(work),
    ...work.ends.flatMap((end, place) => endMarkers(work, end, place)),
    ...noGoMarkers(work),
    ...work.seedGroups.flatMap((group, place) => seedMarkers(work, group, place)),
    ...rulerMarkers(work)
  ]
}

function replaced<T>(items: readonly T[], index: number, item: T | null): T[] {
  return item === null ? items.toSpliced(index, 1) : items.with(index, item)
}

function startMarkers({ start, ends }: Work): Marker[] {
  if (!start) return []
  const movedTo = (to: PointLps | null): Partial<Work> => ({ start: to, ends: ends.map(withoutStretch) })
  return [{ id: 'start', kind: 'start', position: start, colour: START_COLOUR, label: 'Start', movedTo }]
}

/** A stretch is counted in mm from the start, so it would silently cover other anatomy on a changed route. */
export function withoutStretch(end: RouteEnd): RouteEnd {
  return { ...end, stretchMm: undefined }
}

function endMarkers({ ends }: Work, end: RouteEnd, place: number): Marker[] {
  const owned = { colour: end.colour, ownerId: end.id }
  const becomes = (next: RouteEnd | null): Partial<Work> => ({
    ends: replaced(ends, place, next && withoutStretch(next))
  })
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

function rulerMarkers({ rulers }: Work): Marker[] {
  return rulers.flatMap((ruler, n) =>
    (['from', 'to'] as const).map((side): Marker => ({
      id: `ruler:${n}:${side}`,
      kind: 'ruler',
      position: ruler[side],
      colour: RULER_COLOUR,
      label: '',
      movedTo: (to) => ({ rulers: replaced(rulers, n, to && { ...ruler, [side]: to }) })
    }))
  )
}
