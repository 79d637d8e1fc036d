import { addScaled, cross, dot, normalize, type Vec3 } from '../../../../shared/volume/vec3'
import type { Slice } from '../check/dicom/slices'

/** A slice with its distance along the normal of its stack. */
export interface PlacedSlice extends Slice {
  readonly position: Vec3
  readonly orientation: readonly [Vec3, Vec3]
  readonly pixelMm: readonly [number, number]
  readonly depthMm: number
}

export const normalOf = ([across, down]: readonly [Vec3, Vec3]): Vec3 => normalize(cross(across, down))

export const gapsOf = (slices: readonly PlacedSlice[]): number[] =>
  slices.slice(1).map((slice, n) => slice.depthMm - slices[n].depthMm)

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]

/** The slices at each place along the normal, in order of place, and within a place in the order given. */
export function byPlace(slices: readonly PlacedSlice[]): PlacedSlice[][] {
  const toleranceMm = 0.05 * Math.min(...slices[0].pixelMm)
  const places: { index: number; slice: PlacedSlice }[][] = []
  for (const entry of slices
    .map((slice, index) => ({ slice, index }))
    .sort((a, b) => a.slice.depthMm - b.slice.depthMm)) {
    const place = places.at(-1)
    if (place && entry.slice.depthMm - place[0].slice.depthMm <= toleranceMm) place.push(entry)
    else places.push([entry])
  }
  return places.map((place) => place.sort((a, b) => a.index - b.index).map(({ slice }) => slice))
}

/** Modalities whose frames are views or moments, not slices. */
const PROJECTIONS = ['CR', 'DX', 'MG', 'XA', 'RF', 'US', 'ES', 'PX', 'IO', 'XC']

/** Gives slices of one size and orientation their depths. What their headers leave out is assumed, with a notice. */
export function placeSlices(
  slices: readonly Slice[],
  modality: string
): { slices: PlacedSlice[]; placed: boolean; notices: string[] } {
  const [first] = slices
  // prettier-ignore
  const orientation = first.orientation ?? [[1, 0, 0], [0, 1, 0]]
  const pixelMm = first.pixelMm ?? [1, 1]
  const normal = normalOf(orientation)
  const notices = first.pixelMm ? [] : ['The files give no pixel spacing. 1 mm was assumed, so lengths may be wrong.']
  if (!first.orientation)
    notices.push('The files give no orientation. Axial was assumed, so left and right may be swapped.')

  // The frames of an old multi-frame file share the one position in its header.
  const shared =
    slices.length > 1 &&
    slices.every(({ format, position }) => format === first.format && String(position) === String(first.position))
  const stacked =
    !PROJECTIONS.includes(modality) &&
    (!first.position || (shared && first.phaseKeys.join() === slices[1].phaseKeys.join()))
  const located =
    new Set(slices.map(({ locationMm }) => locationMm)).size > 1 &&
    slices.every(({ locationMm }) => Math.abs(locationMm ?? NaN) < 1e9)
  const pitchMm = first.pitchMm ?? first.thicknessMm ?? 1
  if (stacked && slices.length > 1) {
    const how = located ? 'by their slice locations' : `in order, ${pitchMm} mm apart`
    notices.push(`The slices have no positions of their own. They were stacked ${how}, which may be wrong.`)
  } else if (!first.position) notices.push('The files give no position, so 0,0,0 was assumed.')

  const placed = slices.map((slice, index): PlacedSlice => {
    const offsetMm = !stacked ? 0 : located ? (slice.locationMm ?? 0) : index * pitchMm
    const position = addScaled(slice.position ?? [0, 0, 0], normal, offsetMm)
    return { ...slice, position, orientation, pixelMm, depthMm: dot(position, normal) }
  })
  return { slices: placed, placed: Boolean(first.position && first.orientation), notices }
}
