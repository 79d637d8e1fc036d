import { InputError } from '../../../../shared/errors'
import { valueRange, type Voxels } from '../../../../shared/volume/volume'

/** Labels that went through a scale and back are this near to whole numbers, beyond half a step of the scale. */
const ROUNDING = 1e-3
/** With a coarser scale, any value would pass for a label. */
const COARSEST_STEP = 0.5
const INSIDE_FROM = 0.5
/** A mask with more different values than this may be an image, or probabilities kept as whole numbers. */
const MOST_MASK_VALUES = 16

/** Makes whole numbers, in place, of labels that were stored with a scale of this `step`, as nibabel may do. */
export function roundLabels(voxels: Voxels, step = 0): string[] {
  if (!(voxels instanceof Float32Array)) return []
  const tolerance = ROUNDING + (Math.abs(step) < COARSEST_STEP ? Math.abs(step) / 2 : 0)
  let off = false
  let marked = false
  for (let n = 0; n < voxels.length; n++) {
    const whole = Math.round(voxels[n])
    if (Math.abs(voxels[n] - whole) > tolerance) return []
    off ||= whole !== voxels[n]
    marked ||= whole !== 0
  }
  if (!off || !marked) return []
  for (let n = 0; n < voxels.length; n++) voxels[n] = Math.round(voxels[n]) + 0
  return ['Its values are all but whole numbers, as after storing with a scale. They were rounded.']
}

/** Makes a mask of probabilities, in place, and says where other values may not be meant as a mask. */
export function settleMask(name: string, voxels: Voxels): string[] {
  const [low, high] = valueRange(voxels)
  const fractions = voxels instanceof Float32Array && !voxels.every(Number.isInteger)
  if (fractions && low >= -ROUNDING && high <= 1 + ROUNDING && high >= INSIDE_FROM) {
    for (let n = 0; n < voxels.length; n++) voxels[n] = Number(voxels[n] >= INSIDE_FROM)
    return [`Its values lie between 0 and 1, and were taken as probabilities, with a threshold of ${INSIDE_FROM}.`]
  }
  const remedy = 'threshold it first, with 0 for the outside.'
  if (!voxels.includes(0)) {
    const range = [low, high].map((value) => Number(value.toPrecision(6))).join(' to ')
    if (fractions)
      throw new InputError(
        `${name} is not a mask: its values run from ${range}, and none is 0. To make it one, ${remedy}`
      )
    return low === high
      ? ['It marks every voxel.']
      : [`No value is 0, so it marks every voxel. To keep to a part, ${remedy}`]
  }
  if (!fractions && low >= 0 && labelsIn(voxels, MOST_MASK_VALUES + 1).size <= MOST_MASK_VALUES) return []
  return [
    `It holds fractions, or many or negative values, and all but 0 count as inside. If they are no labels, ${remedy}`
  ]
}

/** The labels that a volume holds, up to `most` of them. */
export function labelsIn(voxels: Voxels, most = 2 ** 16): Set<number> {
  const labels = new Set<number>()
  for (let n = 0, last = 0; n < voxels.length && labels.size < most; n++) {
    if (voxels[n] !== last && voxels[n] !== 0) labels.add((last = voxels[n]))
  }
  return labels
}
