import { z } from 'zod'
import { ALGORITHMS } from '../distance/algorithms'
import { COSTS, ROUTE_COSTS } from '../distance/costs'
import { GREY_MAPPINGS } from '../distance/grey-mapping'
import { STEP_KINDS } from '../distance/steps'
import { rangeSchema } from './geometry'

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
  /** The mapped greys are multiplied by this, which weighs them against the step length. 1 when absent. */
  greyWeight: z.number().nonnegative().optional(),
  /** Values are clamped to this range, and its low end becomes grey 0, before the grey mapping. */
  window: rangeSchema.optional(),
  maxDistance: z.number().nonnegative().optional()
})
export type DistanceSettings = z.infer<typeof distanceSettingsSchema>

/** The settings of a distance volume: the paper's costs, or millimetres along the vessel. */
export const mapSettingsSchema = distanceSettingsSchema.extend({
  cost: z.enum(ROUTE_COSTS).default('graymat'),
  /** The lumen's values, in place of those learnt from the points. */
  lumen: rangeSchema.optional()
})
export type MapSettings = z.infer<typeof mapSettingsSchema>

/** What the window starts with. */
export const windowMapSettingsSchema = mapSettingsSchema.prefault({ cost: 'vessel' })

export const routeSettingsSchema = mapSettingsSchema.extend({
  cost: z.enum(ROUTE_COSTS).default('vessel'),
  /** Move each point to the middle of the lumen in which, or beside which, it lies. */
  snap: z.boolean().default(true)
})
export type RouteSettings = z.infer<typeof routeSettingsSchema>
