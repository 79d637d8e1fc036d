import type { Grid } from './grid'
import { inParts } from './parts'

/** The array for each type of voxel. Readers turn every other type into one of these. */
export const VOXEL_ARRAYS = {
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  float32: Float32Array
} as const
export type VoxelType = keyof typeof VOXEL_ARRAYS
export type Voxels = Uint8Array | Int16Array | Uint16Array | Float32Array

/** Grey values on a grid, the first axis running fastest. A scan's values are rescaled (CT in HU) and finite. */
export interface Volume<V extends Voxels = Voxels> {
  readonly grid: Grid
  readonly voxels: V
}

/** `unknown` is for files that do not say, such as NIfTI. */
export const MODALITIES = ['CT', 'MR', 'other', 'unknown'] as const
export type Modality = (typeof MODALITIES)[number]

export type Range = readonly [low: number, high: number]

export function voxelTypeOf(voxels: Voxels): VoxelType {
  if (voxels instanceof Uint8Array) return 'uint8'
  if (voxels instanceof Int16Array) return 'int16'
  return voxels instanceof Uint16Array ? 'uint16' : 'float32'
}

/** The least and the greatest value. Both are NaN if any value is. */
export function valueRange(voxels: Voxels): Range {
  const range: [number, number] = [Infinity, -Infinity]
  inParts(voxels.length, (start, end) => widen(range, voxels, start, end))
  return range
}

function widen(range: [number, number], voxels: Voxels, start: number, end: number): void {
  let low = range[0]
  let high = range[1]
  for (let offset = start; offset < end; offset++) {
    const value = voxels[offset]
    if (value >= low && value <= high) continue
    low = Math.min(low, value)
    high = Math.max(high, value)
  }
  range[0] = low
  range[1] = high
}
