import { z } from 'zod'
import { AORTA_ROUTE_NAMES } from '../vessel/aorta/names'
import { DEFAULT_MIN_DIAMETER_MM } from '../vessel/tree/branch'
import { pointSchema } from './geometry'
import { routeSchema } from './route'

const endSchema = z.object({ to: pointSchema, via: z.array(pointSchema) })

export const foundAortaSchema = z.object({
  from: pointSchema,
  ends: z.array(endSchema.extend({ name: z.enum(AORTA_ROUTE_NAMES) })),
  notices: z.array(z.string())
})

export const treeRequestSchema = z.object({
  from: pointSchema.optional(),
  minDiameterMm: z.number().positive().default(DEFAULT_MIN_DIAMETER_MM)
})

export const branchSchema = routeSchema.extend({
  id: z.int(),
  parent: z.int().nullable(),
  parentAtMm: z.number().nullable(),
  takeOffDeg: z.number().nullable(),
  end: endSchema
})

export const treeSchema = z.object({ from: pointSchema, branches: z.array(branchSchema), notices: z.array(z.string()) })
