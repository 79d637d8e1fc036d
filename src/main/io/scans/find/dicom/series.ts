import { distance } from '../../../../../shared/volume/vec3'
import { countOf } from '../../../files/limits'
import type { SeriesFiles } from './catalogue'
import { placeSlices } from '../../place/depths'
import { splitPhases, type Phases } from './phases'
import type { Slice } from '../../check/dicom/slices'

/** One thing to open: the slices of a series that have one size, spacing and orientation. */
export interface Series extends Omit<SeriesFiles, 'slices'>, Phases {
  readonly id: string
  readonly placed: boolean
  /** False for scouts and for one or two pictures, which give way to a volume beside them. */
  readonly isVolume: boolean
  /** Its files, copies and repeats included. */
  readonly slices: readonly Slice[]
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
    a.scout === b.scout &&
    both(a.position, b.position, () => true) &&
    both(a.pixelMm, b.pixelMm, (x, y) => x.every((mm, n) => Math.abs(mm / y[n] - 1) < SAME_SPACING)) &&
    both(a.orientation, b.orientation, (x, y) => x.every((axis, n) => distance(axis, y[n]) < SAME_DIRECTION))
  )
}

/** Keeps the first of each set of copies. UIDs alone do not tell, since anonymisers blank or repeat them. */
function withoutCopies(slices: readonly Slice[]): Slice[] {
  const seen = new Set<string>()
  return slices.filter(({ instanceUid, instanceNumber, frame, position, locationMm, phaseKeys, time, format }) => {
    const name = instanceUid || (instanceNumber === undefined ? format.file.name : format.file.size)
    const identity = JSON.stringify([name, instanceNumber, frame, position, locationMm, phaseKeys, time])
    return !seen.has(identity) && seen.add(identity)
  })
}

const byName = new Intl.Collator('en', { numeric: true }).compare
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
    const split = splitPhases(slices)
    const copies = group.length - distinct.length
    if (copies > 0) notices.push(`Left out ${countOf(copies, 'duplicate slice')}.`)
    const isVolume = !group[0].scout && split.phases.some((phase) => phase.length >= 3)
    return {
      ...files,
      ...split,
      slices: group,
      placed,
      isVolume,
      notices: [...notices, ...split.notices],
      first: distinct[0]
    }
  })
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
