import { addScaled, cross, dot, normalize, type Vec3 } from '../../../../shared/volume/vec3'
import type { Slice } from '../check/dicom/slices'

/** A slice with its distance along the normal of its stack. */
export interface PlacedSlice extends Slice {
  readonly position: Vec3
  readonly orientation: readonly [Vec3, Vec3]
  readonly pixelMm: readonly [number, number]
  readonly depthMm: number
}

/** Fewer are pictures, and no volume. */
export const LEAST_SLICES = 3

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

export const oneEach = (slices: readonly PlacedSlice[]): PlacedSlice[] => byPlace(slices).map(([slice]) => slice)

/** Modalities whose frames are views or moments, unless they give a thickness or a spacing. */
const PROJECTIONS = ['CR', 'DX', 'MG', 'XA', 'RF', 'US', 'ES', 'PX', 'IO', 'XC']
const SAME_LOCATION_MM = 0.05

/** How far along the normal each slice lies from its stated position, where the slices have none of their own. */
function stacking(
  slices: readonly Slice[],
  normal: Vec3,
  modality: string
): { offsetsMm: number[]; how: string } | undefined {
  const [first] = slices
  // Segments at one position lie in one slice.
  if (first.segment !== undefined) return undefined
  if (slices.length < 2 || slices.some(({ position }) => String(position) !== String(first.position))) return undefined
  const locations = slices.map(({ locationMm }) => locationMm ?? NaN)
  if (new Set(locations).size > 1 && locations.every((mm) => Math.abs(mm) < 1e9)) {
    const how = 'by their slice locations'
    if (!first.position) return { offsetsMm: locations, how }
    // Locations count along the normal or against it, as the vendor likes. The one position tells which, if it is one's.
    const depthMm = dot(first.position, normal)
    const sign = [1, -1].find((way) => locations.some((mm) => Math.abs(way * mm - depthMm) < SAME_LOCATION_MM))
    return { offsetsMm: locations.map((mm) => (sign ? sign * mm - depthMm : mm - locations[0])), how }
  }
  const pitchMm = first.pitchMm ?? first.thicknessMm
  if (first.timed || (pitchMm === undefined && PROJECTIONS.includes(modality))) return undefined
  // The frames of an old multi-frame file share the one position in its header. Files that share one are moments.
  const oneFile = slices.every(({ format }) => format === first.format)
  if (first.position && !(oneFile && first.phaseKeys.join() === slices[1].phaseKeys.join())) return undefined
  const stepMm = (first.backwards ? -1 : 1) * (pitchMm ?? 1)
  const skips = slices.slice(1).some((slice, n) => Number(slice.instanceNumber) - Number(slices[n].instanceNumber) > 1)
  const how = `in order, ${pitchMm ?? 1} mm apart${skips ? ' even where their numbers skip' : ''}`
  return { offsetsMm: slices.map((_, index) => index * stepMm), how }
}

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

  const stacked = stacking(slices, normal, modality)
  if (stacked) {
    const lack = first.position ? 'all give the same position' : 'have no positions of their own'
    notices.push(`The slices ${lack}. They were stacked ${stacked.how}, which may be wrong.`)
  } else if (!first.position) notices.push('The files give no position, so 0,0,0 was assumed.')

  const placed = slices.map((slice, index): PlacedSlice => {
    const position = addScaled(slice.position ?? [0, 0, 0], normal, stacked?.offsetsMm[index] ?? 0)
    return { ...slice, position, orientation, pixelMm, depthMm: dot(position, normal) }
  })
  return { slices: placed, placed: Boolean(first.position && first.orientation), notices }
}
