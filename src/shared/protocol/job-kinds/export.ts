import { z } from 'zod'
import { rangeSchema } from '../geometry'
import { routeRequestSchema, routeSchema } from '../route'
import { exporting, written } from './parts'

export const EXPORT_JOBS = {
  exportRoutes: {
    request: exporting.extend({
      routes: z
        .array(
          z.object({
            name: z.string(),
            colour: z.string().optional(),
            route: routeSchema,
            stretchMm: rangeSchema.optional()
          })
        )
        .min(1),
      tracedBy: routeRequestSchema
    }),
    result: written
  },
  exportStraightened: {
    request: exporting.extend({ route: routeSchema, turnDeg: z.number(), tracedBy: routeRequestSchema }),
    result: written
  }
} as const
