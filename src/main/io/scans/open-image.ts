import { InputError } from '../../../shared/errors'
import type { Monitor } from '../../../shared/monitor'
import type { ScanSelection } from '../../../shared/protocol/scan'
import { explainRead, unsupported } from '../files/faults'
import { findInputs, type Inputs } from './find/find-inputs'
import { arrayImage } from './load/array-image'
import { readMetaImageHeader } from './check/metaimage'
import { readNiftiHeader } from './check/nifti'
import { readNrrdHeader } from './check/nrrd'
import { countOf, someOf } from '../files/limits'
import type { StoredImage } from './stored-image'

const HEADER_READERS = { nifti: readNiftiHeader, nrrd: readNrrdHeader, metaimage: readMetaImageHeader }
const FORMATS = 'Greyway opens DICOM, NIfTI, NRRD, MetaImage, PNG and TIFF, also in a folder or zip file.'

export const holdsDicom = ({ files }: Inputs): boolean => files.some(({ kind }) => kind === 'dicom')

/** Finds the one image that the paths and the selection mean, and reads its headers. */
export async function openImage(
  paths: readonly string[],
  selection: ScanSelection,
  monitor: Monitor
): Promise<StoredImage> {
  const inputs = await findInputs(paths, monitor)
  if (holdsDicom(inputs)) return (await import('./open-dicom')).openDicom(inputs, selection, monitor)
  const file = soleImage(inputs)
  if (selection.series !== undefined) {
    throw new InputError(`${file.name} is not DICOM, so it has no series to choose. Leave out --series.`)
  }
  try {
    const image =
      file.kind === 'nifti' || file.kind === 'nrrd' || file.kind === 'metaimage'
        ? arrayImage(file, await HEADER_READERS[file.kind](file, inputs.files), selection.frame)
        : await (
            await import('./open-picture')
          ).openPicture(file, file.kind === 'png' ? 'png' : 'tiff', selection.frame, monitor)
    const alone = inputs.files.length <= image.files.length && inputs.unreadable.length === 0
    return alone ? image : { ...image, notices: [`Of the files there, ${file.name} was read.`, ...image.notices] }
  } catch (error) {
    throw explainRead(file.name, error)
  }
}

/** A volume goes before pictures, which beside it are mostly previews. */
function soleImage({ name, files, unreadable }: Inputs): Inputs['files'][number] {
  const volumes = files.filter(({ kind }) => kind in HEADER_READERS)
  const images = volumes.length > 0 ? volumes : files.filter(({ kind }) => kind === 'png' || kind === 'tiff')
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
    throw unsupported(name, files[0].size === 0 ? 'it is empty' : 'it is damaged, or in another format', FORMATS)
  }
  throw new InputError(`${name} holds ${files.length === 0 ? 'no files' : 'no scan'}. ${FORMATS}`)
}
