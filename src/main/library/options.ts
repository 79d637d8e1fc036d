import { z } from 'zod'
import { InputError } from '../../shared/errors'
import { gridSchema, vec3Schema } from '../../shared/protocol/geometry'
import { scanSelectionSchema } from '../../shared/protocol/scan'
import { mapSettingsSchema, routeSettingsSchema } from '../../shared/protocol/settings'
import { voxelCount } from '../../shared/volume/grid'
import { SPACES } from '../../shared/volume/locate'
import { MODALITIES, VOXEL_ARRAYS, type Voxels } from '../../shared/volume/volume'
import type { Progress } from './api'

// The options are strict, so that a misspelt one is an error and not a silent default.

const progress = {
  onProgress: z
    .custom<NonNullable<Progress['onProgress']>>((value) => typeof value === 'function', 'expected a function')
    .default(() => () => undefined)
}
const search = {
  ...progress,
  space: z.enum(SPACES).default('voxel'),
  mask: z.union([z.string(), z.instanceof(Uint8Array)]).optional()
}

export const readOptionsSchema = z.strictObject({
  ...scanSelectionSchema.shape,
  ...progress,
  series: z.union([z.string(), z.int().transform(String)]).optional()
})

export const distanceOptionsSchema = z.strictObject({
  ...mapSettingsSchema.shape,
  ...search,
  seeds: z.union(
    [z.literal('background'), z.array(vec3Schema).min(1)],
    "expected points of three numbers, or 'background'"
  ),
  labels: z.boolean().default(false)
})

export const routeOptionsSchema = z.strictObject({
  ...routeSettingsSchema.shape,
  ...search,
  from: vec3Schema,
  to: z.union([vec3Schema.transform((end) => [end]), z.array(vec3Schema).min(1)], 'expected points of three numbers'),
  via: z.array(vec3Schema).default([])
})

const isVoxels = (value: unknown): boolean => Object.values(VOXEL_ARRAYS).some((type) => value instanceof type)

export const volumeSchema = z
  .object({
    grid: gridSchema,
    voxels: z.custom<Voxels>(isVoxels, 'expected a Uint8Array, Int16Array, Uint16Array or Float32Array'),
    modality: z.enum(MODALITIES).default('unknown'),
    provenance: z.string().optional(),
    files: z.array(z.string()).default([])
  })
  .refine(({ grid, voxels }) => voxels.length === voxelCount(grid.size), "the number of voxels is not the grid's")

/** A volume to search in. */
export const greysSchema = volumeSchema.refine(
  ({ voxels }) => !(voxels instanceof Float32Array) || voxels.every(Number.isFinite),
  'some voxels are NaN or infinite: replace them'
)

export function checked<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const { data, error } = schema.safeParse(value)
  if (!error) return data
  const faults = error.issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message))
  throw new InputError(`Check the ${what}: ${faults.join('; ')}.`)
}
