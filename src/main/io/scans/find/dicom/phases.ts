import { countOf } from '../../../files/limits'
import { byPlace, gapsOf, median, type PlacedSlice } from '../../place/depths'
import { PHASE_KINDS } from '../../check/dicom/slices'

export interface Phases {
  /** For each, one slice a place, in order along the normal. */
  readonly phases: readonly (readonly PlacedSlice[])[]
  /** What tells them apart, in words. */
  readonly kinds: readonly string[]
  readonly notices: readonly string[]
}

type Group = readonly PlacedSlice[]

const oneEach = (slices: Group): PlacedSlice[] => byPlace(slices).map(([slice]) => slice)

function groupedByKey(slices: Group, kind: number): Group[] {
  const groups = new Map<unknown, PlacedSlice[]>()
  for (const slice of slices) {
    const group = groups.get(slice.phaseKeys[kind])
    if (group) group.push(slice)
    else groups.set(slice.phaseKeys[kind], [slice])
  }
  return [...groups]
    .sort(([a], [b]) => (typeof a === 'number' && typeof b === 'number' ? a - b : 0))
    .map(([, group]) => group)
}

/** The passes through the volume in the order of the instance numbers: one ends where the depth stops advancing. */
function passesOf(slices: Group): Group[] {
  const passes: PlacedSlice[][] = []
  for (const slice of slices) {
    const pass = passes.at(-1) ?? []
    const step = slice.depthMm - (pass.at(-1)?.depthMm ?? NaN)
    if (pass.length === 1 ? step !== 0 : step * (pass[1]?.depthMm - pass[0]?.depthMm) > 0) pass.push(slice)
    else passes.push([slice])
  }
  return passes
}

/**
 * Whether each group is a volume of its own over much the same stretch. Parts of one volume are not: slabs end to end
 * hardly overlap, and interleaved packages share no place and leave gaps wider than their slices are thick.
 */
function arePhases(groups: readonly Group[], placeCount: number): boolean {
  if (groups.length < 2 || groups.some((group) => group.length < 3)) return false
  const stacks = groups.map(oneEach)
  const spans = stacks.map((stack) => [stack[0].depthMm, stack[stack.length - 1].depthMm])
  const [start, end] = spans.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a))
  const overlapping = spans.every(([from, to]) => Math.min(to, end) - Math.max(from, start) > (to - from) / 2)
  if (!overlapping || stacks.some((stack) => stack.length < 3)) return false
  const longest = stacks.reduce((most, stack) => Math.max(most, stack.length), 0)
  const repeated = stacks.reduce((sum, stack) => sum + stack.length, -placeCount)
  if (placeCount === longest || repeated >= Math.min(...stacks.map((stack) => stack.length)) / 2) return true
  const merged = gapsOf(oneEach(groups.flat()))
  const usual = median(merged)
  const even = merged.filter((gap) => Math.abs(gap / usual - 1) < 0.1).length > 0.8 * merged.length
  return stacks.every((stack) => median(gapsOf(stack)) <= 1.1 * (stack[0].thicknessMm ?? 0)) || !even
}

/** Where no attribute separates them: phase n takes the nth slice at each place. */
function byRank(places: readonly Group[]): Phases {
  const counts = places.map((place) => place.length).sort((a, b) => b - a)
  const count = counts[places.length >> 1]
  const inTime = places.map((place) =>
    place.toSorted((a, b) => {
      const numbers = (slice: PlacedSlice): number[] => [...slice.phaseKeys, slice.time].map(Number)
      const others = numbers(b)
      return (
        numbers(a)
          .map((value, n) => value - others[n])
          .find(Boolean) ?? 0
      )
    })
  )
  const phases = Array.from({ length: count }, (_, rank) => inTime.flatMap((place) => place.slice(rank, rank + 1)))
  const surplus = counts.reduce((sum, here) => sum + Math.max(here - count, 0), 0)
  const notices =
    surplus > 0 ? [`Left out ${countOf(surplus, 'repeated slice')}: at each place, the earliest was kept.`] : []
  if (count > 1 && counts.some((here) => here !== count)) {
    notices.push(
      'The places differ in their number of phases, and nothing marks which is which. A frame may mix phases.'
    )
  }
  return { phases, kinds: count > 1 ? ['phases'] : [], notices }
}

/** Sorts slices, given in the order of their instance numbers, into time points, echoes and the like. */
export function splitPhases(slices: Group, fromKind = 0): Phases {
  const places = byPlace(slices)
  for (let kind = fromKind; kind <= PHASE_KINDS.length; kind++) {
    const groups = kind < PHASE_KINDS.length ? groupedByKey(slices, kind) : passesOf(slices)
    if (!arePhases(groups, places.length)) continue
    const parts = groups.map((group) => splitPhases(group, kind + 1))
    return {
      phases: parts.flatMap((part) => part.phases),
      kinds: [...new Set([PHASE_KINDS[kind] ?? 'phases', ...parts.flatMap((part) => part.kinds)])],
      notices: [...new Set(parts.flatMap((part) => part.notices))]
    }
  }
  return byRank(places)
}
