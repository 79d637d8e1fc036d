import type { Monitor } from '../../../../../shared/monitor'
import type { SeriesSummary } from '../../../../../shared/protocol/scan'
import { gridOf } from '../../../../../shared/volume/slice-stack'
import type { Voxels } from '../../../../../shared/volume/volume'
import { decodeSlices, requestFor } from '../../load/dicom/decode-slices'
import type { PlacedSlice } from '../../place/depths'
import { usualFrame } from './grouping/phases'
import { byName, type Series } from './grouping/series'
import { stackGeometry } from '../../place/stack-geometry'

const THUMBNAIL_SIDE = 128

/** True to the slice's shape in mm, and windowed from its 2nd to its 99.5th percentile. */
function thumbnailOf(values: Voxels, { format, pixelMm }: PlacedSlice): SeriesSummary['thumbnail'] {
  const sidesMm = [format.columns * pixelMm[0], format.rows * pixelMm[1]]
  const [width, height] = sidesMm.map((mm) => Math.max(1, Math.round((THUMBNAIL_SIDE * mm) / Math.max(...sidesMm))))
  const samples = new Float32Array(width * height).map((_, n) => {
    const column = Math.floor((((n % width) + 0.5) * format.columns) / width)
    const row = Math.floor(((Math.floor(n / width) + 0.5) * format.rows) / height)
    return values[column + row * format.columns]
  })
  const sorted = samples.toSorted()
  const [low, high] = [0.02, 0.995].map((share) => sorted[Math.floor(share * sorted.length)])
  const greys = Uint8ClampedArray.from(samples, (value) => (255 * (value - low)) / (high - low))
  return { width, height, greyBase64: Buffer.from(greys.buffer).toString('base64') }
}

export function summaryOf({ id, uid, number, description, modality, phases }: Series): SeriesSummary {
  const { size, spacingMm } = gridOf(stackGeometry(phases[usualFrame(phases)]).stack)
  return { id, uid, number, description, modality, size, spacingMm }
}

const studyOf = ({ patient, studyUid, studyDate }: Series): string => JSON.stringify([patient, studyUid, studyDate])

/** By patient, then by study from the oldest on. */
const byStudy = (a: Series, b: Series): number =>
  byName(a.patient, b.patient) || byName(a.studyDate, b.studyDate) || byName(a.studyUid, b.studyUid)

/** Series to choose from. Patients are only counted, since such a list may end up in a log. */
export function listingOf(list: readonly Series[]): SeriesSummary[] {
  const sorted = list.toSorted(byStudy)
  const counted = (keys: string[]): Map<string, number> => new Map([...new Set(keys)].map((key, n) => [key, n + 1]))
  const [patients, studies] = [counted(sorted.map(({ patient }) => patient)), counted(sorted.map(studyOf))]
  return sorted.map((series) => ({
    ...summaryOf(series),
    patient: patients.get(series.patient),
    study: { number: studies.get(studyOf(series)) ?? 0, date: series.studyDate, description: series.studyDescription },
    picture: !series.isVolume
  }))
}

/** What a picker shows of each series. One whose middle slice cannot be decoded has no thumbnail. */
export async function summarise(list: readonly Series[], monitor: Monitor): Promise<SeriesSummary[]> {
  const sorted = list.toSorted(byStudy)
  const summaries = listingOf(sorted)
  if (sorted.some(({ patient }) => patient !== sorted[0].patient)) {
    for (const [n, { patientName }] of sorted.entries()) summaries[n].patientName = patientName
  }
  const middles = sorted.map(({ phases }) => phases[usualFrame(phases)]).map((slices) => slices[slices.length >> 1])
  await decodeSlices(
    middles.map((slice) => requestFor(slice)),
    (result, index) => {
      if ('values' in result) summaries[index].thumbnail = thumbnailOf(result.values, middles[index])
    },
    monitor
  )
  return summaries
}
