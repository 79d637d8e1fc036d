import type { PlacedSlice } from '../../../place/depths'
import { PHASE_KINDS } from '../../../check/dicom/slices'
import { folderOf, groupBy } from './identity'

export type Group = readonly PlacedSlice[]

/** One way to part the slices of a stack. */
export interface Mark {
  /** What the parts are, in words. */
  readonly name: string
  /** Set where the parts need not differ in contrast or moment, so that they may be packages of one volume. */
  readonly weak: boolean
  part(slices: Group): Group[]
}

function byValue(slices: Group, valueOf: (slice: PlacedSlice) => unknown): Group[] {
  return [...groupBy(slices, valueOf)]
    .sort(([a], [b]) => (typeof a === 'number' && typeof b === 'number' ? a - b : 0))
    .map(([, group]) => group)
}

/** The passes through the volume in the order of the instance numbers: one ends where the depth stops advancing. */
export function passesOf(slices: Group): Group[] {
  const passes: PlacedSlice[][] = []
  for (const slice of slices) {
    const pass = passes.at(-1) ?? []
    const step = slice.depthMm - (pass.at(-1)?.depthMm ?? NaN)
    if (pass.length === 1 ? step !== 0 : step * (pass[1]?.depthMm - pass[0]?.depthMm) > 0) pass.push(slice)
    else passes.push([slice])
  }
  return passes
}

/** In the order in which they are tried. That order numbers the frames, so new marks go at the end. */
export const MARKS: readonly Mark[] = [
  ...PHASE_KINDS.map((name, kind) => ({
    name,
    weak: name === 'stacks' || name === 'acquisitions',
    part: (slices: Group) => byValue(slices, ({ phaseKeys }) => phaseKeys[kind])
  })),
  { name: 'phases', weak: true, part: passesOf },
  { name: 'folders', weak: true, part: (slices) => byValue(slices, ({ format }) => folderOf(format.file)) }
]
