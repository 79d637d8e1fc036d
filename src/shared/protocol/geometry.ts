import { z } from 'zod'
import type { Grid, PointLps } from '../volume/grid'
import type { VoxelRuns } from '../volume/runs'
import type { Vec3 } from '../volume/vec3'
import type { Range } from '../volume/volume'

const triple = <T extends z.ZodNumber>(item: T) => z.tuple([item, item, item]).readonly()

export const vec3Schema: z.ZodType<Vec3, Vec3> = triple(z.number())
export const pointSchema: z.ZodType<PointLps, PointLps> = triple(z.number())

export const rangeSchema: z.ZodType<Range, Range> = z
  .tuple([z.number(), z.number()])
  .readonly()
  .refine(([low, high]) => low < high, 'the low end must be below the high end')

export const gridSchema: z.ZodType<Grid, Grid> = z.object({
  size: triple(z.int().positive()),
  spacingMm: triple(z.number().positive()),
  originLps: pointSchema,
  axes: z.tuple([vec3Schema, vec3Schema, vec3Schema]).readonly()
})

export const sphereSchema = z.object({ centre: pointSchema, radiusMm: z.number().positive() })
export type Sphere = z.infer<typeof sphereSchema>

export const runsSchema: z.ZodType<VoxelRuns, VoxelRuns> = z
  .array(z.int().nonnegative())
  .readonly()
  .refine((runs) => runs.length % 2 === 0, 'runs come in pairs of a start and a length')
