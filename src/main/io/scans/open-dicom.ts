import { InputError } from '../../../shared/errors'
import type { Monitor } from '../../../shared/monitor'
import type { ScanSelection, SeriesSummary } from '../../../shared/protocol/scan'
import { boxSize, type Box } from '../../../shared/volume/crop'
import { voxelCount } from '../../../shared/volume/grid'
import type { Inputs } from './find/find-inputs'
import { chooseFrame } from './find/frames'
import type { StoredImage } from './stored-image'
import { COLOUR_NOTICE } from './load/samples'
import { ROUNDED_NOTICE, VoxelStore } from './load/voxel-store'
import { readCatalogue } from './find/dicom/catalogue'
import { chooseSeries } from './find/dicom/choose-series'
import { decodeSlices, requestFor } from './load/dicom/decode-slices'
import { usualFrame } from './find/dicom/grouping/phases'
import { arrangeSeries } from './find/dicom/grouping/series'
import type { Slice } from './check/dicom/slices'
import { stackGeometry } from './place/stack-geometry'
import { summarise, summaryOf } from './find/dicom/summaries'

export function listDicom(inputs: Inputs, monitor: Monitor): Promise<SeriesSummary[]> {
  return summarise(arrangeSeries(readCatalogue(inputs, monitor).series), monitor)
}

/** A series is refused for one bad file: opening it without would hide that a slice is made up. */
function refusal(message: string, slices: readonly Slice[]): InputError {
  const several = slices.some(({ format }) => format !== slices[0].format)
  return new InputError(several ? `${message} Or move it away, to open the series without it.` : message)
}

export async function openDicom(inputs: Inputs, selection: ScanSelection, monitor: Monitor): Promise<StoredImage> {
  const catalogue = readCatalogue(inputs, monitor)
  const { series, notices } = chooseSeries(arrangeSeries(catalogue.series), inputs, selection.series)
  if (series.faults.length > 0) throw refusal(series.faults[0].message, series.slices)
  const { modality, number } = series
  const name = number === null ? 'The series' : `Series ${number}`
  // Of several pictures at one place, the one that was named comes first.
  const isNamed = (phase: readonly Slice[]): number =>
    Number(phase.length === 1 && phase[0].format.file === inputs.named)
  const phases = series.phases.toSorted((a, b) => isNamed(b) - isNamed(a))
  const chosen = chooseFrame(name, phases.length, selection.frame, series.kinds.join(', '), usualFrame(phases))
  const slices = phases[chosen.frame]
  const geometry = stackGeometry(slices)
  return {
    ...geometry,
    name,
    format: 'DICOM',
    modality: modality === 'CT' || modality === 'MR' ? modality : modality ? 'other' : 'unknown',
    description: series.description || (number === null ? inputs.name : name),
    frameCount: phases.length,
    frame: chosen.frame,
    series: summaryOf(series),
    placed: series.placed,
    notices: [
      ...catalogue.notices,
      ...notices,
      ...series.notices,
      ...chosen.notices,
      ...geometry.notices,
      ...new Set(slices.flatMap((slice) => slice.notices)),
      ...(slices[0].format.channels > 1 ? [COLOUR_NOTICE] : [])
    ],
    files: series.slices.map(({ format }) => format.file.path),
    read: (box, watcher) => readSlices(slices, box, watcher)
  }
}

async function readSlices(slices: readonly Slice[], box: Box, monitor: Monitor): ReturnType<StoredImage['read']> {
  const { columns, rows } = slices[0].format
  const cropped = voxelCount(boxSize(box)) < columns * rows * slices.length
  const requests = slices.slice(...box[2]).map((slice) => requestFor(slice, cropped ? box : undefined, slices.length))
  const store = new VoxelStore(voxelCount(boxSize(box)))
  const notices = new Map<boolean, string>()
  await decodeSlices(
    requests,
    (result, index) => {
      if ('failure' in result) throw refusal(result.failure, slices)
      store.put(index * result.values.length, result.values, result.span)
      if (!result.padding) return
      const { value, lowered } = result.padding
      const fate = lowered ? 'were set to the least value of their slice' : 'were kept, and are not tissue'
      notices.set(lowered, `Pixels of ${Number(value.toPrecision(6))} pad the field of view. They ${fate}.`)
    },
    monitor
  )
  return {
    voxels: store.voxels,
    reader: requests[0].reader,
    notices: [...notices.values(), ...(store.roundedWholeNumbers ? [ROUNDED_NOTICE] : [])]
  }
}
