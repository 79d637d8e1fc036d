import type { Monitor } from '../../shared/monitor'
import type { ScanSelection } from '../../shared/protocol/scan'
import { explainRead, unsupported } from './faults'
import { diskFile } from './files/input-file'
import { arrayImage } from './formats/array-image'
import { identify } from './formats/identify'
import { readMetaImageHeader } from './formats/metaimage'
import { readNiftiHeader } from './formats/nifti'
import { readNrrdHeader } from './formats/nrrd'
import type { StoredImage } from './stored-image'

const HEADER_READERS = { nifti: readNiftiHeader, nrrd: readNrrdHeader, metaimage: readMetaImageHeader }

export async function openImage(
  paths: readonly string[],
  selection: ScanSelection,
  monitor: Monitor
): Promise<StoredImage> {
  monitor.progress('Reading', 0)
  const file = await diskFile(paths[0])
  try {
    const kind = identify(file)
    if (kind !== 'nifti' && kind !== 'nrrd' && kind !== 'metaimage') {
      throw unsupported(file.name, 'it is not in a format that Greyway reads', 'Open NIfTI, NRRD or MetaImage.')
    }
    return arrayImage(file, await HEADER_READERS[kind](file, []), selection.frame)
  } catch (error) {
    throw explainRead(file.name, error)
  }
}
