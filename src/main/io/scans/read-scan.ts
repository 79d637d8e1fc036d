import { unmonitored, type Monitor } from '../../../shared/monitor'
import type { ScanSelection, SeriesSummary } from '../../../shared/protocol/scan'
import { assemble } from './place/assemble'
import { findInputs } from './find/find-inputs'
import { holdsDicom, openInputs } from './open-image'
import type { Scan } from './scan'

const CHOSEN_MODALITIES = { ct: 'CT', mr: 'MR', other: 'other' } as const

/**
 * Reads a scan from a file, a folder, a zip file, or several files that belong together.
 * Throws `ChooseSeries` if there are several series and `selection` names none, and `InputError` for unusable input.
 */
export async function readScan(
  paths: readonly string[],
  selection: ScanSelection = {},
  monitor: Monitor = unmonitored
): Promise<Scan> {
  const image = await openInputs(await findInputs(paths, monitor), selection, 'greys', monitor)
  const scan = await assemble(image, selection.crop, 'greys', monitor)
  if (!selection.modality) return scan
  const modality = CHOSEN_MODALITIES[selection.modality]
  const overruled = scan.modality !== 'unknown' && scan.modality !== modality
  const notice = `The file gives its modality as ${scan.modality}. It was read as ${modality}, as chosen (--modality).`
  return { ...scan, modality, notices: overruled ? [...scan.notices, notice] : scan.notices }
}

/** The DICOM series that `paths` hold, with thumbnails. Other formats have none. */
export async function listSeries(paths: readonly string[], monitor: Monitor = unmonitored): Promise<SeriesSummary[]> {
  const inputs = await findInputs(paths, monitor)
  return holdsDicom(inputs) ? (await import('./open-dicom')).listDicom(inputs, monitor) : []
}
