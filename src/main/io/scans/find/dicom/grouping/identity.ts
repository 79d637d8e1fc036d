import { dirname, posix } from 'node:path'
import type { InputError } from '../../../../../../shared/errors'
import type { InputFile } from '../../../../files/input-file'
import type { Slice } from '../../../check/dicom/slices'
import type { Tags } from '../../../check/dicom/tags'
import { LEAST_SLICES } from '../../../place/depths'

/** What a file says of the series that it is of. */
export interface Identity {
  readonly uid: string
  readonly studyUid: string
  readonly frameOfReference: string
  readonly number: number | null
  readonly description: string
  readonly modality: string
  /** The ID, or else the name. Only ever compared. */
  readonly patient: string
  readonly patientName: string
  readonly studyDate: string
  readonly studyDescription: string
}

/** A file with an image, or several of one series. */
export interface SeriesFiles extends Identity {
  readonly slices: readonly Slice[]
  /** For the files whose pixels cannot be read. */
  readonly faults: readonly InputError[]
  readonly notices: readonly string[]
}

export interface ImageFile extends SeriesFiles {
  readonly file: InputFile
}

export function identityOf(tags: Tags): Identity {
  return {
    uid: tags.text('SeriesInstanceUID') ?? '',
    studyUid: tags.text('StudyInstanceUID') ?? '',
    frameOfReference: tags.text('FrameOfReferenceUID') ?? '',
    number: tags.number('SeriesNumber') ?? null,
    description: tags.prose('SeriesDescription') ?? tags.prose('ProtocolName') ?? '',
    modality: tags.text('Modality') ?? '',
    patient: tags.text('PatientID') ?? tags.text('PatientName') ?? '',
    patientName:
      tags
        .prose('PatientName')
        ?.replace(/[\s^]+/g, ' ')
        .trim() ?? '',
    studyDate:
      tags
        .text('StudyDate')
        ?.replace(/^(\d{4})\.?(\d\d)\.?(\d\d)$/, '$1-$2-$3')
        .replace(/[^\d-]/g, '') ?? '',
    studyDescription: tags.prose('StudyDescription') ?? ''
  }
}

/** Files that differ in this are never of one series. */
export const labelOf = ({ patient, modality, number }: Identity): string => JSON.stringify([patient, modality, number])

export const folderOf = ({ zipped, path }: InputFile): string => (zipped ? posix.dirname(zipped.entry) : dirname(path))

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

function placeCount(files: readonly ImageFile[]): number {
  const placeOf = ({ position, locationMm, instanceNumber, frame, pitchMm, thicknessMm }: Slice): string =>
    [position, locationMm, frame, !position && (pitchMm ?? thicknessMm) && instanceNumber].join()
  return new Set(files.flatMap(({ slices }) => slices.map(placeOf))).size
}

function joined(files: readonly ImageFile[], notices: string[] = []): SeriesFiles {
  const slices = files.flatMap((file) => file.slices)
  return { ...files[0], slices, faults: files.flatMap(({ faults }) => faults), notices }
}

/** More dates or names than this under one UID are an anonymiser's, drawn anew for each file. */
const MOST_VISITS = 4

/** Parts the files of one UID where they are of a few dates or names, each with a volume's worth of slices. */
function byVisit(files: readonly ImageFile[]): (readonly ImageFile[])[] {
  const visits = [...groupBy(files, ({ studyDate, patientName }) => `${studyDate} ${patientName}`).values()]
  return visits.length <= MOST_VISITS && visits.every((visit) => placeCount(visit) >= LEAST_SLICES) ? visits : [files]
}

/** Sorts files with one label into series. */
function seriesAmong(files: readonly ImageFile[]): SeriesFiles[] {
  const telling = (field: 'uid' | 'studyUid' | 'frameOfReference'): ((file: ImageFile) => string) => {
    const sharing = [...groupBy(files, (file) => file[field])]
    const kept = new Set(sharing.filter(([, group]) => placeCount(group) > 1).map(([uid]) => uid))
    return (file) => (kept.has(file[field]) ? file[field] : '')
  }
  const [series, study, frame] = [telling('uid'), telling('studyUid'), telling('frameOfReference')]
  const keyOf = (file: ImageFile): string =>
    JSON.stringify([series(file) || [folderOf(file.file), file.description, file.studyDate], study(file), frame(file)])
  const groups = [...groupBy(files, keyOf).values()].flatMap(byVisit)
  return groups.flatMap((group) => {
    const parts = [...groupBy(group, ({ uid }) => uid).values()]
    if (parts.length === 1) return [joined(group)]
    if (placeCount(group) < LEAST_SLICES) return parts.map((part) => joined(part))
    return [
      joined(group, ['Each slice has a series UID of its own. As all else agrees, they were read as one series.'])
    ]
  })
}

export function seriesIn(files: readonly ImageFile[]): SeriesFiles[] {
  return [...groupBy(files, labelOf).values()].flatMap(seriesAmong)
}
