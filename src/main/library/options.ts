import { z } from 'zod'
import { InputError } from '../../shared/errors'
import { gridSchema, sphereSchema, vec3Schema } from '../../shared/protocol/geometry'
import { sheathSchema } from '../../shared/protocol/plan'
import { scanSelectionSchema } from '../../shared/protocol/scan'
import { mapSettingsSchema, routeSettingsSchema } from '../../shared/protocol/settings'
import { treeRequestSchema } from '../../shared/protocol/tree'
import { hasDistinctNames } from '../../shared/results/asked-stretches'
import { isCaseId } from '../../shared/results/results'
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
  mask: z.union([z.string(), z.instanceof(Uint8Array)]).optional(),
  segment: z.union([z.string(), z.number()]).optional()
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

const id = z.string().refine(isCaseId, 'expected some text, on one line').optional()

const stretchSchema = z
  .strictObject({ name: z.string().min(1).optional(), fromMm: z.number().nonnegative(), toMm: z.number() })
  .refine(({ fromMm, toMm }) => fromMm < toMm, 'fromMm must be below toMm')

const tracing = {
  ...routeSettingsSchema.shape,
  ...search,
  id,
  noGo: z.array(sphereSchema).default([]),
  stretches: z.array(stretchSchema).refine(hasDistinctNames, 'two have the same name').default([]),
  sheath: sheathSchema.optional()
}

export const routeOptionsSchema = z.strictObject({
  ...tracing,
  from: vec3Schema,
  to: z.union([vec3Schema.transform((end) => [end]), z.array(vec3Schema).min(1)], 'expected points of three numbers'),
  via: z.array(vec3Schema).default([])
})

export const autoOptionsSchema = z.strictObject({ ...tracing, auto: z.literal(true) })

export const treeOptionsSchema = z.strictObject({
  ...treeRequestSchema.shape,
  ...progress,
  id,
  space: search.space,
  threads: routeSettingsSchema.shape.threads
})

export const progressSchema = z.strictObject(progress)

const isVoxels = (value: unknown): boolean => Object.values(VOXEL_ARRAYS).some((type) => value instanceof type)

export const volumeSchema = z
  .object({
    grid: gridSchema,
    voxels: z.custom<Voxels>(isVoxels, 'expected a Uint8Array, Int16Array, Uint16Array or Float32Array'),
    modality: z.enum(MODALITIES).default('unknown'),
    unoriented: z.boolean().optional(),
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
