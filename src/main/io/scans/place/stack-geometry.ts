import { voxelCount } from '../../../../shared/volume/grid'
import type { SliceStack } from '../../../../shared/volume/slice-stack'
import { addScaled, dot, norm, scale, subtract, type Vec3 } from '../../../../shared/volume/vec3'
import { countOf, MAX_VOXELS } from '../../files/limits'
import { gapsOf, median, normalOf, type PlacedSlice } from './depths'

/** Positions are decimal text, often of few digits. This much is put down to that: in mm, and sideways in pixels. */
const depthRoundingMm = (spacingMm: number): number => Math.min(0.15, 0.2 * spacingMm)
const SIDEWAYS_ROUNDING = 0.25

const mm = (length: number): string => `${Number(length.toPrecision(3))} mm`

/** The smallest gap that is common, averaged over its like, so that neither a stray gap nor rounding decides. */
function commonGap(gaps: readonly number[]): number {
  const sorted = gaps.toSorted((a, b) => a - b)
  const enough = Math.ceil(gaps.length / 5)
  const middle = median(sorted)
  const least = sorted.find((gap, n) => gap > middle / 8 && sorted[n + enough - 1] < 1.25 * gap) ?? middle
  const like = sorted.filter((gap) => gap >= least && gap < 1.25 * least)
  return like.reduce((sum, gap) => sum + gap) / like.length
}

/** The number of equal steps of about `pitchMm` that put a plane on every slice, if there is one. */
function stepsThroughAll(slices: readonly PlacedSlice[], pitchMm: number): number | undefined {
  const planes = [0]
  for (const gap of gapsOf(slices)) planes.push(planes[planes.length - 1] + Math.max(1, Math.round(gap / pitchMm)))
  const steps = planes[planes.length - 1]
  const stepMm = (slices[slices.length - 1].depthMm - slices[0].depthMm) / steps
  const off = (slice: PlacedSlice, n: number): number =>
    Math.abs((slice.depthMm - slices[0].depthMm) / stepMm - planes[n])
  return slices.every((slice, n) => off(slice, n) * stepMm <= depthRoundingMm(stepMm)) ? steps : undefined
}

/** The spacing to read the slices at. Uneven slices get planes about 1 mm or a pixel apart, so that they blur little. */
function chooseSpacing(slices: readonly PlacedSlice[]): { spacingMm: number; even: boolean; notices: string[] } {
  const { pixelMm, format } = slices[0]
  const gaps = gapsOf(slices)
  const lengthMm = slices[slices.length - 1].depthMm - slices[0].depthMm
  if (stepsThroughAll(slices, Infinity)) return { spacingMm: lengthMm / gaps.length, even: true, notices: [] }
  const pitchMm = commonGap(gaps)
  const [least, greatest] = [gaps.reduce((a, b) => Math.min(a, b)), gaps.reduce((a, b) => Math.max(a, b))]
  const steps = stepsThroughAll(slices, pitchMm)
  const uneven = (spacingMm: number): ReturnType<typeof chooseSpacing> => ({
    spacingMm,
    even: false,
    notices: [
      `The slices are unevenly spaced, from ${mm(least)} to ${mm(greatest)}. They were resampled to ${mm(spacingMm)}.`
    ]
  })
  // Many wide gaps are a change of spacing, as from 2.5 to 5 mm, and no loss.
  const wide = gaps.filter((gap) => gap > 1.5 * pitchMm).length
  if (steps && wide > Math.max(2, gaps.length / 4)) return uneven(lengthMm / steps)
  if (steps) {
    const notice =
      `The series is missing ${countOf(steps - gaps.length, 'slice')} at its spacing of ${mm(lengthMm / steps)}, ` +
      `with gaps of up to ${mm(greatest)}. The others stay in place, and the gaps were filled by interpolation.`
    return { spacingMm: lengthMm / steps, even: false, notices: [notice] }
  }
  const affordable = Math.floor(MAX_VOXELS / 2 / voxelCount([format.columns, format.rows, lengthMm / pitchMm]))
  return uneven(pitchMm / Math.max(1, Math.min(Math.ceil(pitchMm / Math.max(1, ...pixelMm) - 0.01), 4, affordable)))
}

/** Where slices lie, given one a place and in order. Their own positions decide, never thickness or numbering. */
export function stackGeometry(slices: readonly PlacedSlice[]): {
  stack: SliceStack
  widestGapMm?: number
  notices: string[]
} {
  const [{ format, orientation, pixelMm, position, depthMm, pitchMm, thicknessMm }] = slices
  const normal = normalOf(orientation)
  const stackWith = (step: Vec3): SliceStack => ({
    size: [format.columns, format.rows, slices.length],
    originLps: position,
    steps: [scale(orientation[0], pixelMm[0]), scale(orientation[1], pixelMm[1]), step]
  })
  if (slices.length === 1) return { stack: stackWith(scale(normal, thicknessMm ?? pitchMm ?? 1)), notices: [] }

  const { spacingMm, even, notices } = chooseSpacing(slices)
  const sideways = (offset: Vec3): number =>
    norm(addScaled(offset, normal, -dot(offset, normal))) / Math.min(...pixelMm)
  const travel = subtract(slices[slices.length - 1].position, position)
  const course = sideways(travel) > SIDEWAYS_ROUNDING ? scale(travel, 1 / dot(travel, normal)) : normal
  const onCourse = (slice: PlacedSlice): Vec3 => addScaled(position, course, slice.depthMm - depthMm)
  const straight = slices.every((slice) => sideways(subtract(slice.position, onCourse(slice))) <= SIDEWAYS_ROUNDING)
  const stack = stackWith(scale(straight ? course : normal, spacingMm))
  if (even && straight) return { stack, notices }

  if (!straight)
    notices.push('The slices are shifted against each other. They were resampled, each by its own position.')
  const widestGapMm = Math.max(10, 5 * median(gapsOf(slices)))
  if (gapsOf(slices).some((gap) => gap > widestGapMm)) {
    notices.push(`Gaps of over ${mm(widestGapMm)} are too wide to interpolate, and were left blank.`)
  }
  const sliceOrigins = slices.map((slice) => (straight ? onCourse(slice) : slice.position))
  return { stack: { ...stack, sliceOrigins }, widestGapMm, notices }
}
