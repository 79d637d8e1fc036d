import { countOf } from '../../../../files/limits'
import { byPlace, gapsOf, LEAST_SLICES, median, oneEach, type PlacedSlice } from '../../../place/depths'
import { MARKS, passesOf, type Group, type Mark } from './marks'

export interface Phases {
  /** For each, one slice a place, in order along the normal. */
  readonly phases: readonly Group[]
  /** What tells them apart, in words. */
  readonly kinds: readonly string[]
  readonly notices: readonly string[]
}

/** A frame with less than this share of the greatest length, or of the most slices, is a test run or was broken off. */
const SHORT_PASS = 2 / 3
/** A first pass of at most this share of the scan's slices is no part of it, unless it leads into it. */
const TEST_PASS = 1 / 4
/** It does so if it ends between these many spacings before the scan: it may repeat a slice, or miss a few. */
const LEAD_IN = [-0.25, 5]
/** Gaps within this share of each other are alike, and a stack is even if `MOSTLY` of its gaps are. */
const ALIKE = 0.1
const MOSTLY = 0.8

const lengthOf = (stack: Group): number => stack[stack.length - 1].depthMm - stack[0].depthMm

function numberedAlong(stack: Group): boolean {
  const steps = stack
    .slice(1)
    .map(
      ({ instanceNumber = 0, frame }, n) => instanceNumber - (stack[n].instanceNumber ?? 0) || frame - stack[n].frame
    )
  return steps.every((step) => step > 0) || steps.every((step) => step < 0)
}

/** Whether stacks over one stretch, with few places in common, take turns to make one even volume. */
function areInterleaved(stacks: readonly Group[], { weak }: Mark, modality: string): boolean {
  const merged = oneEach(stacks.flat())
  const gaps = gapsOf(merged)
  const usual = median(gaps)
  if (gaps.filter((gap) => Math.abs(gap / usual - 1) < ALIKE).length <= MOSTLY * gaps.length) return false
  const gapped = stacks.some((stack) => median(gapsOf(stack)) > (1 + ALIKE) * (stack[0].thicknessMm ?? 0))
  // Each is whole by itself. MR takes overlapping slices in turns; in CT that is two phases, unless numbered as one.
  return gapped || (weak && (modality === 'MR' || numberedAlong(merged)))
}

/** Whether the first of two stacks is short, was taken first, and runs into the second or lies far from it. */
function isTestPass(stacks: readonly Group[]): boolean {
  const [first, scan] = stacks
  if (stacks.length !== 2 || first.length > TEST_PASS * scan.length) return false
  if (!((first[0].instanceNumber ?? 0) < (scan[0].instanceNumber ?? 0))) return false
  const gapMm = Math.max(
    scan[0].depthMm - first[first.length - 1].depthMm,
    first[0].depthMm - scan[scan.length - 1].depthMm
  )
  const spacingMm = Math.max(...stacks.map((stack) => median(gapsOf(stack))))
  return gapMm < LEAD_IN[0] * spacingMm || gapMm > LEAD_IN[1] * spacingMm
}

/** Whether each group is a volume of its own over much the same stretch. Slabs end to end hardly overlap. */
function arePhases(groups: readonly Group[], placeCount: number, mark: Mark, modality: string): boolean {
  if (groups.length < 2 || groups.some((group) => group.length < LEAST_SLICES)) return false
  const stacks = groups.map(oneEach)
  const spans = stacks.map((stack) => [stack[0].depthMm, stack[stack.length - 1].depthMm])
  const [start, end] = spans.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a))
  const overlapping = spans.every(([from, to]) => Math.min(to, end) - Math.max(from, start) > (to - from) / 2)
  const counts = stacks.map((stack) => stack.length).sort((a, b) => a - b)
  if (counts[0] < LEAST_SLICES) return false
  if (!overlapping) return isTestPass(stacks)
  const repeated = counts.reduce((sum, count) => sum + count, -placeCount)
  if (placeCount === counts.at(-1) || repeated >= counts[0] / 2) return true
  // A few slices between those of a long scan are no package of it.
  return counts[0] < counts[counts.length - 1] / 2 || !areInterleaved(stacks, mark, modality)
}

/** Where each time point was taken in the same number of packages, joins those. */
function joinPackages(groups: readonly Group[], mark: Mark, modality: string): readonly Group[] {
  const placeCount = byPlace(groups.flat()).length
  const size = Math.round(placeCount / byPlace(groups[0]).length)
  if (size < 2 || size >= groups.length || groups.length % size !== 0) return groups
  const sets = Array.from({ length: groups.length / size }, (_, n) => groups.slice(n * size, (n + 1) * size))
  const isOneVolume = (set: Group[]): boolean =>
    set.flat().length === placeCount &&
    byPlace(set.flat()).length === placeCount &&
    !arePhases(set, placeCount, mark, modality)
  return sets.every(isOneVolume) ? sets.map((set) => set.flat()) : groups
}

function earlier(a: PlacedSlice, b: PlacedSlice): number {
  const [ours, theirs] = [a, b].map(({ phaseKeys, times }) => [...phaseKeys, ...times].map(Number))
  return ours.map((value, n) => value - theirs[n]).find(Boolean) ?? 0
}

/** Where no mark parts them: phase n takes the nth slice at each place. A lone phase takes that of the longest pass. */
function byRank(slices: Group, places: readonly Group[]): Phases {
  const counts = places.map((place) => place.length).sort((a, b) => b - a)
  const count = counts[places.length >> 1]
  const passes = count === 1 && counts[0] > 1 ? passesOf(slices) : []
  const passLengths = new Map(passes.flatMap((pass) => pass.map((slice) => [slice, pass.length])))
  const longer = (a: PlacedSlice, b: PlacedSlice): number => (passLengths.get(b) ?? 0) - (passLengths.get(a) ?? 0)
  const ranked = places.map((place) => place.toSorted((a, b) => longer(a, b) || earlier(a, b)))
  const phases = Array.from({ length: count }, (_, rank) => ranked.flatMap((place) => place.slice(rank, rank + 1)))
  const surplus = counts.reduce((sum, here) => sum + Math.max(here - count, 0), 0)
  const notices = surplus > 0 ? [`Left out ${countOf(surplus, 'repeated slice')}, at places that had one already.`] : []
  const long = passes.filter((pass) => pass.length >= LEAST_SLICES).map((pass) => new Set(pass))
  if (long.filter((pass) => phases[0].some((slice) => pass.has(slice))).length > 1) {
    notices.push('The volume is joined from passes that overlap. Contrast or breathing may differ where they meet.')
  }
  if (count === 1) return { phases, kinds: [], notices }
  if (places.length === 1) return { phases, kinds: ['pictures at one position'], notices }

  const allDiffer = (differ: (a: PlacedSlice, b: PlacedSlice) => unknown): boolean =>
    ranked.every((place) => place.slice(1).every((slice, n) => differ(slice, place[n])))
  const numbered = allDiffer((a, b) => a.instanceNumber !== b.instanceNumber || a.frame !== b.frame)
  if (counts.some((here) => here !== count)) {
    notices.push(
      'The places differ in their number of phases, and nothing marks which is which. A frame may mix phases.'
    )
  } else if (!allDiffer(earlier) && !(numbered && phases.every(numberedAlong))) {
    notices.push('Neither times nor numbers tell which slice is of which phase. A frame may mix phases.')
  }
  return { phases, kinds: ['phases'], notices }
}

/** Sorts slices, given in the order of their instance numbers, into time points, echoes and the like. */
export function splitPhases(slices: Group, modality: string, marks = MARKS): Phases {
  const places = byPlace(slices)
  for (const [n, mark] of marks.entries()) {
    const groups = mark.part(slices)
    if (!arePhases(groups, places.length, mark, modality)) continue
    const parts = joinPackages(groups, mark, modality).map((group) => splitPhases(group, modality, marks.slice(n + 1)))
    return {
      phases: parts.flatMap((part) => part.phases),
      kinds: [...new Set([mark.name, ...parts.flatMap((part) => part.kinds)])],
      notices: [...new Set(parts.flatMap((part) => part.notices))]
    }
  }
  return byRank(slices, places)
}

/** The frame to read when none is chosen: the first that is no short pass. */
export function usualFrame(phases: readonly Group[]): number {
  const longestMm = phases.reduce((most, phase) => Math.max(most, lengthOf(phase)), 0)
  const long = phases.filter((phase) => lengthOf(phase) >= SHORT_PASS * longestMm)
  const mostSlices = long.reduce((most, { length }) => Math.max(most, length), 0)
  return phases.findIndex((phase) => long.includes(phase) && phase.length >= SHORT_PASS * mostSlices)
}
