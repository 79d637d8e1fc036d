// Which slices make a volume. These are all the rules, in the order in which they apply.
//
// 1. A series is the files of one patient, modality, series number, series UID, study and frame of reference. A UID
//    that no two places share tells nothing, since anonymisers deal out one a file. Without a series UID that tells,
//    folder, description and study date must agree. A few study dates or names under one UID part it too. (identity.ts)
// 2. A stack is a series' slices of one size, spacing, orientation and role: slice, scout or projection. Copies count
//    once. Slices lie at their own positions, or where they have none, at their locations or in order. (here, and
//    place/depths.ts)
// 3. Where a mark (marks.ts) sets a slice or two apart from the rest, they stay only if they take a free place.
//    (strays.ts)
// 4. Where a mark parts a stack into volumes over the same stretch, those are frames, unless they take turns to make one
//    even volume. So is a short pass before the scan that does not lead into it. Slices that still share a place are
//    dealt to frames by time and number. (phases.ts)
// 5. Unless one is chosen, the only volume among scouts and pictures is read, and of it the first frame that is no short
//    pass. (choose-series.ts, phases.ts)
import { distance } from '../../../../../../shared/volume/vec3'
import { countOf } from '../../../../files/limits'
import type { Slice } from '../../../check/dicom/slices'
import { LEAST_SLICES, placeSlices } from '../../../place/depths'
import type { SeriesFiles } from './identity'
import { splitPhases, type Phases } from './phases'
import { oddEndNotices, withoutStrays } from './strays'

/** One thing to open: the slices of a series that have one size, spacing and orientation. */
export interface Series extends SeriesFiles, Phases {
  readonly id: string
  readonly placed: boolean
  /** False for scouts, a volume's own projections and one or two pictures, which give way to a volume beside them. */
  readonly isVolume: boolean
}

const SAME_DIRECTION = 0.002
const SAME_SPACING = 0.001

function fitTogether(a: Slice, b: Slice): boolean {
  const both = <T>(x: T | undefined, y: T | undefined, alike: (x: T, y: T) => boolean): boolean =>
    x && y ? alike(x, y) : x === y
  return (
    a.format.columns === b.format.columns &&
    a.format.rows === b.format.rows &&
    a.format.channels === b.format.channels &&
    a.role === b.role &&
    both(a.position, b.position, () => true) &&
    both(a.pixelMm, b.pixelMm, (x, y) => x.every((mm, n) => Math.abs(mm / y[n] - 1) < SAME_SPACING)) &&
    both(a.orientation, b.orientation, (x, y) => x.every((axis, n) => distance(axis, y[n]) < SAME_DIRECTION))
  )
}

/** Keeps the first of each set of copies. UIDs alone do not tell, since anonymisers blank or repeat them. */
function withoutCopies(slices: readonly Slice[]): Slice[] {
  const seen = new Set<string>()
  return slices.filter(({ instanceUid, instanceNumber, frame, position, locationMm, phaseKeys, times, format }) => {
    const name = instanceUid || (instanceNumber === undefined ? format.file.name : format.file.size)
    const identity = JSON.stringify([name, instanceNumber, frame, position, locationMm, phaseKeys, times])
    return !seen.has(identity) && seen.add(identity)
  })
}

export const byName = new Intl.Collator('en', { numeric: true }).compare
const inOrder = (a: Slice, b: Slice): number =>
  (a.instanceNumber ?? 0) - (b.instanceNumber ?? 0) ||
  (a.format === b.format ? a.frame - b.frame : byName(a.format.file.name, b.format.file.name))

function stacksOf(files: SeriesFiles): Omit<Series, 'id'>[] {
  const groups: Slice[][] = []
  for (const slice of files.slices) {
    const group = groups.findLast(([first]) => fitTogether(first, slice))
    if (group) group.push(slice)
    else groups.push([slice])
  }
  const stacks = groups.map((group) => {
    const distinct = withoutCopies(group).sort(inOrder)
    const { slices, placed, notices } = placeSlices(distinct, files.modality)
    const kept = withoutStrays(slices)
    const split = splitPhases(kept, files.modality)
    const [copies, strays] = [group.length - distinct.length, slices.length - kept.length]
    if (copies > 0) notices.push(`Left out ${countOf(copies, 'duplicate slice')}.`)
    if (strays > 0)
      notices.push(`Left out ${countOf(strays, 'repeated slice')} or the like, with no place in this volume.`)
    return {
      ...files,
      ...split,
      slices: group,
      placed,
      isVolume: group[0].role !== 'scout' && split.phases.some((phase) => phase.length >= LEAST_SLICES),
      notices: [...files.notices, ...notices, ...split.notices, ...new Set(split.phases.flatMap(oddEndNotices))],
      first: distinct[0]
    }
  })
  if (stacks.some(({ isVolume, first }) => isVolume && first.role === 'slice')) {
    for (const stack of stacks) stack.isVolume &&= stack.first.role === 'slice'
  }
  return stacks.sort((a, b) => Number(b.isVolume) - Number(a.isVolume) || inOrder(a.first, b.first))
}

/** All that can be opened, by patient and series number. Each id is the UID, with a count where that is not enough. */
export function arrangeSeries(catalogue: readonly SeriesFiles[]): Series[] {
  const sorted = catalogue.toSorted(
    (a, b) => byName(a.patient, b.patient) || (a.number ?? 0) - (b.number ?? 0) || byName(a.uid, b.uid)
  )
  const stacks = sorted.flatMap(stacksOf)
  const sharing = new Map<string, number>()
  for (const { uid } of stacks) sharing.set(uid, (sharing.get(uid) ?? 0) + 1)
  return stacks.map((stack, index) => {
    const alone = stack.uid && sharing.get(stack.uid) === 1
    const rank = (): number => stacks.slice(0, index + 1).filter(({ uid }) => uid === stack.uid).length
    return { ...stack, id: alone ? stack.uid : `${stack.uid || 'series'}-${rank()}` }
  })
}
