import { InputError } from '../../../shared/errors'
import type { Monitor } from '../../../shared/monitor'
import type { ScanSelection } from '../../../shared/protocol/scan'
import { explainRead, unsupported } from '../files/faults'
import { countOf, someOf } from '../files/limits'
import { readGiplHeader } from './check/gipl'
import { readMetaImageHeader } from './check/metaimage'
import { readMghHeader } from './check/mgh'
import { readNiftiHeader } from './check/nifti'
import { readNrrdHeader } from './check/nrrd'
import { readVtkHeader } from './check/vtk'
import type { Inputs } from './find/find-inputs'
import { isPicture, type FileKind } from './find/identify'
import { otherFormat } from './find/other-formats'
import { arrayImage } from './load/array-image'
import type { Content, StoredImage } from './stored-image'

const HEADER_READERS = {
  nifti: readNiftiHeader,
  nrrd: readNrrdHeader,
  metaimage: readMetaImageHeader,
  vtk: readVtkHeader,
  mgh: readMghHeader,
  gipl: readGiplHeader
}
const FORMATS =
  'Greyway opens DICOM, NIfTI, NRRD, MetaImage, VTK, MINC, MGH, GIPL, PNG and TIFF, also in a folder or zip file.'

type FoundFile = Inputs['files'][number]

export const holdsDicom = ({ files }: Inputs): boolean => files.some(({ kind }) => kind === 'dicom')

async function openFile(
  file: FoundFile,
  inputs: Inputs,
  frame: number | undefined,
  content: Content,
  monitor: Monitor
): Promise<StoredImage> {
  const { kind } = file
  if (isPicture(kind))
    return (await import('./open-picture')).openPicture({ file, format: kind, content }, frame, monitor)
  if (kind === 'minc') return (await import('./open-minc')).openMinc(file, frame, monitor)
  return arrayImage(file, await HEADER_READERS[kind as keyof typeof HEADER_READERS](file, inputs.files), frame)
}

/** Finds the one image that the inputs and the selection mean, and reads its headers. */
export async function openInputs(
  inputs: Inputs,
  selection: ScanSelection,
  content: Content,
  monitor: Monitor
): Promise<StoredImage> {
  if (holdsDicom(inputs)) return (await import('./open-dicom')).openDicom(inputs, selection, monitor)
  const file = soleImage(inputs)
  if (selection.series !== undefined) {
    throw new InputError(`${file.name} is not DICOM, so it has no series to choose. Leave out --series.`)
  }
  try {
    const image = await openFile(file, inputs, selection.frame, content, monitor)
    const alone = inputs.files.length <= image.files.length && inputs.unreadable.length === 0
    return alone ? image : { ...image, notices: [`Of the files there, ${file.name} was read.`, ...image.notices] }
  } catch (error) {
    throw explainRead(file.name, error)
  }
}

/** Of several files, the image is the one in the first of these. Previews, models and side products lie beside scans. */
const RANKS: readonly FileKind[][] = [['nifti', 'nrrd', 'metaimage'], ['minc', 'mgh', 'gipl'], ['vtk'], ['png', 'tiff']]

export function soleImage({ name, files, unreadable }: Inputs): FoundFile {
  const images =
    RANKS.map((kinds) => files.filter(({ kind }) => kinds.includes(kind))).find((some) => some.length > 0) ?? []
  if (images.length === 1) return images[0]
  if (images.length > 1) {
    const names = someOf(images.map((file) => file.name))
    throw new InputError(`${name} holds ${countOf(images.length, 'image file')} (${names}). Open one of them.`)
  }
  if (unreadable.length > 0) {
    throw unsupported(name, `${someOf(unreadable)} could not be read`, 'Check the permissions, or copy it again.')
  }
  const zip = files.find(({ kind }) => kind === 'zip')
  if (zip) throw unsupported(name, `it holds another zip file, ${zip.name}`, 'Unpack it, and open that.')
  if (files.length === 1 && files[0].name === name) {
    const { detail, remedy = FORMATS } = otherFormat(files[0])
    throw unsupported(name, detail, remedy)
  }
  throw new InputError(`${name} holds ${files.length === 0 ? 'no files' : 'no scan'}. ${FORMATS}`)
}
