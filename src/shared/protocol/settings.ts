import { z } from 'zod'
import { ALGORITHMS } from '../distance/algorithms'
import { COSTS } from '../distance/costs'
import { STEP_KINDS } from '../distance/steps'
import { rangeSchema } from './geometry'

export const GREY_MAPPINGS = ['raw', 'invert', 'gradient'] as const
export const ROUTE_COSTS = ['vessel', ...COSTS] as const

export const methodSettingsSchema = z.object({
  algorithm: z.enum(ALGORITHMS).default('tiles'),
  buckets: z.int().positive().optional(),
  arity: z.int().min(2).optional(),
  /** Work out every arc's weight before the search. */
  precompute: z.boolean().optional(),
  /** All cores when absent. */
  threads: z.int().positive().optional()
})
export type MethodSettings = z.infer<typeof methodSettingsSchema>

export const distanceSettingsSchema = methodSettingsSchema.extend({
  cost: z.enum(COSTS).default('graymat'),
  steps: z.enum(STEP_KINDS).default('mm'),
  grey: z.enum(GREY_MAPPINGS).default('raw'),
  /** Values are clamped to this range, and its low end becomes grey 0, before the grey mapping. */
  window: rangeSchema.optional(),
  maxDistance: z.number().nonnegative().optional()
})
export type DistanceSettings = z.infer<typeof distanceSettingsSchema>

export const routeSettingsSchema = distanceSettingsSchema.extend({
  cost: z.enum(ROUTE_COSTS).default('vessel'),
  /** Move each point to the middle of the lumen in which, or beside which, it lies. */
  snap: z.boolean().default(true),
  /** The lumen's values, in place of those learnt from the points. */
  lumen: rangeSchema.optional()
})
export type RouteSettings = z.infer<typeof routeSettingsSchema>
