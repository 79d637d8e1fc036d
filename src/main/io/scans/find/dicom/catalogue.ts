import { InputError } from '../../../../../shared/errors'
import type { Monitor } from '../../../../../shared/monitor'
import { explainRead } from '../../../files/faults'
import type { InputFile } from '../../../files/input-file'
import { countOf, someOf } from '../../../files/limits'
import { parseFile, type ParsedFile } from '../../check/dicom/parse-file'
import { readPixelFormat } from '../../check/dicom/pixel-format'
import { slicesOf } from '../../check/dicom/slices'
import type { Inputs } from '../find-inputs'
import { identityOf, labelOf, seriesIn, type ImageFile, type SeriesFiles } from './grouping/identity'

/** Objects that may have pixels, but are no scans. */
const DERIVED_OBJECTS = ['SEG', 'RTDOSE']
const MAX_SLICES = 1_000_000

function imageFile(file: InputFile, parsed: ParsedFile): ImageFile {
  const about = { ...identityOf(parsed.tags), file, notices: [] }
  try {
    return { ...about, slices: slicesOf(parsed.tags, readPixelFormat(file, parsed)), faults: [] }
  } catch (error) {
    if (error instanceof InputError) return { ...about, slices: [], faults: [error] }
    throw error
  }
}

function nothingToOpen(name: string, objects: ReadonlySet<string>, listing: boolean): InputError {
  if (listing && objects.size === 0) {
    return new InputError('A DICOMDIR only lists images, and they are not with it. Open the whole folder or disc.')
  }
  const kinds = objects.size > 0 ? ` (${someOf([...objects])})` : ''
  const use = objects.has('SEG') ? ', and give the segmentation as its mask or seeds' : ''
  return new InputError(
    `${name} is DICOM${kinds}, but holds no images of a scan. Open the CT or MR series itself${use}.`
  )
}

/**
 * Reads the headers of all DICOM files, and sorts them into series; where one file was named, only its own.
 * A DICOMDIR is passed over, since the files that it lists are found by their content.
 */
export function readCatalogue(inputs: Inputs, monitor: Monitor): { series: SeriesFiles[]; notices: string[] } {
  const { named } = inputs
  const images: ImageFile[] = []
  const strays: string[] = []
  const objects = new Set<string>()
  const faults: { name: string; error: InputError }[] = []
  let sliceCount = 0
  let listing = false
  for (const [index, file] of inputs.files.entries()) {
    monitor.progress('Reading DICOM headers', index / inputs.files.length)
    if (named && index > 0 && images.length === 0) break
    try {
      const parsed = file.kind === 'dicom' ? parseFile(file) : undefined
      listing ||= parsed?.tags.has('DirectoryRecordSequence') ?? false
      if (parsed?.tags.has('DirectoryRecordSequence')) continue
      const modality = parsed?.tags.text('Modality')
      const hasImage = parsed?.pixels || (parsed?.tags.has('Rows') && parsed.tags.has('BitsAllocated'))
      if (!parsed || !hasImage || DERIVED_OBJECTS.includes(modality ?? '')) {
        if (modality) objects.add(modality)
        strays.push(file.name)
        continue
      }
      const image = imageFile(file, parsed)
      if (file === named && image.faults.length > 0) throw image.faults[0]
      if (named && index > 0 && labelOf(image) !== labelOf(images[0])) continue
      images.push(image)
      sliceCount += image.slices.length
    } catch (thrown) {
      const error = explainRead(file.name, thrown)
      if (!(error instanceof InputError) || file === named) throw error
      faults.push({ name: file.name, error })
    }
    if (sliceCount > MAX_SLICES) {
      throw new InputError(`${inputs.name} holds over ${countOf(MAX_SLICES, 'image')}. Open one scan's own folder.`)
    }
  }
  const series = seriesIn(images).filter(({ slices }) => !named || slices.some(({ format }) => format.file === named))
  const readable = series.filter(({ slices }) => slices.length > 0)
  const undecodable = series.filter(({ slices }) => slices.length === 0)
  if (readable.length === 0) {
    throw undecodable[0]?.faults[0] ?? faults[0]?.error ?? nothingToOpen(inputs.name, objects, listing)
  }
  const unread = [...inputs.unreadable, ...faults.map(({ name }) => name)]
  const notices = undecodable.map(({ number, faults }) => `Series ${number ?? '?'} was left out. ${faults[0].message}`)
  if (unread.length > 0)
    notices.push(`Left out ${countOf(unread.length, 'damaged or unreadable file')}: ${someOf(unread)}.`)
  if (strays.length > 0 && !named) {
    notices.push(`Left out ${countOf(strays.length, 'file')} with no DICOM image of a scan: ${someOf(strays)}.`)
  }
  return { series: readable, notices }
}
