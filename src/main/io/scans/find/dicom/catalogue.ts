import { dirname, posix } from 'node:path'
import { InputError } from '../../../../../shared/errors'
import type { Monitor } from '../../../../../shared/monitor'
import { explainRead } from '../../../files/faults'
import type { InputFile } from '../../../files/input-file'
import type { Inputs } from '../find-inputs'
import { countOf, someOf } from '../../../files/limits'
import { parseFile } from '../../check/dicom/parse-file'
import { readPixelFormat } from '../../check/dicom/pixel-format'
import { slicesOf, type Slice } from '../../check/dicom/slices'
import type { Tags } from '../../check/dicom/tags'

/** The files that share a Series Instance UID. */
export interface SeriesFiles {
  readonly uid: string
  readonly number: number | null
  readonly description: string
  readonly modality: string
  /** Only ever compared, to tell whether two series are of one patient. */
  readonly patient: string
  readonly slices: Slice[]
  /** Its files whose pixels cannot be read. */
  readonly faults: InputError[]
}

/** Objects that may have pixels, but are no scans. */
const DERIVED_OBJECTS = ['SEG', 'RTDOSE']
const MAX_SLICES = 1_000_000

function describeSeries(tags: Tags): SeriesFiles {
  return {
    uid: tags.text('SeriesInstanceUID') ?? '',
    number: tags.number('SeriesNumber') ?? null,
    description: tags.prose('SeriesDescription') ?? tags.prose('ProtocolName') ?? '',
    modality: tags.text('Modality') ?? '',
    patient: patientOf(tags),
    slices: [],
    faults: []
  }
}

const patientOf = (tags: Tags): string => tags.text('PatientID') ?? tags.text('PatientName') ?? ''

/** Anonymisers may blank the UID, or give all series the same one, so more than that must agree. */
function seriesKey(tags: Tags, file: InputFile): string {
  const uid = tags.text('SeriesInstanceUID')
  const folder = file.zipped ? posix.dirname(file.zipped.entry) : dirname(file.path)
  const substitute = uid ? [] : [folder, tags.text('StudyInstanceUID'), tags.text('SeriesDescription')]
  return JSON.stringify([uid, tags.number('SeriesNumber'), tags.text('Modality'), patientOf(tags), ...substitute])
}

/**
 * Reads the headers of all DICOM files, and sorts them into series; where one file was named, only its own.
 * A DICOMDIR is passed over, since the files that it lists are found by their content.
 */
export function readCatalogue(inputs: Inputs, monitor: Monitor): { series: SeriesFiles[]; notices: string[] } {
  const series = new Map<string, SeriesFiles>()
  const strays: string[] = []
  const objects = new Set<string>()
  const faults: { name: string; error: InputError }[] = []
  let sliceCount = 0
  let listing = false
  for (const [index, file] of inputs.files.entries()) {
    monitor.progress('Reading DICOM headers', index / inputs.files.length)
    if (inputs.named && index > 0 && series.size === 0) break
    let home: SeriesFiles | undefined
    try {
      const parsed = file.kind === 'dicom' ? parseFile(file) : undefined
      listing ||= parsed?.tags.has('DirectoryRecordSequence') ?? false
      if (parsed?.tags.has('DirectoryRecordSequence')) continue
      const modality = parsed?.tags.text('Modality')
      const image = parsed?.pixels || (parsed?.tags.has('Rows') && parsed.tags.has('BitsAllocated'))
      if (!parsed || !image || DERIVED_OBJECTS.includes(modality ?? '')) {
        if (modality) objects.add(modality)
        strays.push(file.name)
        continue
      }
      const key = seriesKey(parsed.tags, file)
      if (inputs.named && index > 0 && !series.has(key)) continue
      home = series.get(key) ?? describeSeries(parsed.tags)
      series.set(key, home)
      for (const slice of slicesOf(parsed.tags, readPixelFormat(file, parsed))) home.slices.push(slice)
      sliceCount += home.slices[home.slices.length - 1].format.frameCount
    } catch (thrown) {
      const error = explainRead(file.name, thrown)
      if (!(error instanceof InputError) || file === inputs.named) throw error
      if (home) home.faults.push(error)
      else faults.push({ name: file.name, error })
    }
    if (sliceCount > MAX_SLICES) {
      throw new InputError(`${inputs.name} holds over ${countOf(MAX_SLICES, 'image')}. Open one scan's own folder.`)
    }
  }
  const readable = [...series.values()].filter(({ slices }) => slices.length > 0)
  const undecodable = [...series.values()].filter(({ slices }) => slices.length === 0)
  if (readable.length === 0) {
    const kinds = objects.size > 0 ? ` (${someOf([...objects])})` : ''
    const nothing =
      listing && objects.size === 0
        ? 'A DICOMDIR only lists images, and they are not with it. Open the whole folder or disc.'
        : `${inputs.name} is DICOM${kinds}, but holds no images of a scan. Open the CT or MR series itself.`
    throw undecodable[0]?.faults[0] ?? faults[0]?.error ?? new InputError(nothing)
  }
  const unread = [...inputs.unreadable, ...faults.map(({ name }) => name)]
  const notices = undecodable.map(({ number, faults }) => `Series ${number ?? '?'} was left out. ${faults[0].message}`)
  if (unread.length > 0)
    notices.push(`Left out ${countOf(unread.length, 'damaged or unreadable file')}: ${someOf(unread)}.`)
  if (strays.length > 0 && !inputs.named) {
    notices.push(`Left out ${countOf(strays.length, 'file')} with no DICOM image of a scan: ${someOf(strays)}.`)
  }
  return { series: readable, notices }
}
