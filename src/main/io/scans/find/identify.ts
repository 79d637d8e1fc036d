import type { InputFile } from '../../files/input-file'
import { peek } from '../../files/random-reader'
import { isGipl } from '../check/gipl'
import { isMgh } from '../check/mgh'
import { NiftiFields } from '../check/nifti-fields'
import { linesIn } from '../check/text-header'

export type FileKind =
  'dicom' | 'nifti' | 'nrrd' | 'metaimage' | 'vtk' | 'minc' | 'mgh' | 'gipl' | 'png' | 'tiff' | 'zip' | 'unknown'

export const isPicture = (kind: FileKind): kind is 'png' | 'tiff' => kind === 'png' || kind === 'tiff'

/** Old files have no preamble, and start with a short element of group 2 or 8. */
function isBareDicom(head: Buffer): boolean {
  if (head.length < 64 || !head.includes('1.2.840.10008.')) return false
  const view = new DataView(head.buffer, head.byteOffset, head.length)
  const explicit = /^(UL|CS|UI|OB|SH|DA|TM)$/.test(head.toString('latin1', 4, 6))
  return [true, false].some(
    (little) =>
      [2, 8].includes(view.getUint16(0, little)) &&
      view.getUint16(2, little) <= 0x18 &&
      (explicit || view.getUint32(4, little) < 256)
  )
}

function textKind(head: Buffer): FileKind {
  const lines = [...linesIn(head.subarray(0, 4096))].map(({ text }) => text).filter(Boolean)
  if (/^NRRD000\d/i.test(lines[0] ?? '')) return 'nrrd'
  if (/^# vtk DataFile/i.test(lines[0] ?? '')) return 'vtk'
  return lines.some((line) => /^(NDims|DimSize|ObjectType)\s*=/i.test(line)) ? 'metaimage' : 'unknown'
}

/** Tells a file's format by its content: DICOM files often have no extension, and others the wrong one. */
export function identify(file: InputFile): FileKind {
  const { head, gzipped } = peek(file)
  if (head.toString('latin1', 128, 132) === 'DICM') return 'dicom'
  if (NiftiFields.of(head)) return 'nifti'
  if (isBareDicom(head.subarray(head.toString('latin1', 0, 4) === 'DICM' ? 4 : 0))) return 'dicom'
  if (isGipl(head)) return 'gipl'
  if (isMgh(head)) return 'mgh'
  if (gzipped) return 'unknown'
  const mark = head.toString('latin1', 0, 4)
  if (mark === '\x89HDF') return 'minc'
  if (mark === '\x89PNG') return 'png'
  if (['II*\0', 'MM\0*', 'II+\0', 'MM\0+'].includes(mark)) return 'tiff'
  return mark === 'PK\x03\x04' || mark === 'PK\x05\x06' ? 'zip' : textKind(head)
}
