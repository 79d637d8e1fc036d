import { z } from 'zod'
import { pointSchema, rangeSchema } from '../geometry'
import { measuredCalipersSchema, routePlanSchema } from '../plan'
import { routeRequestSchema, routeSchema } from '../route'
import { branchSchema } from '../tree'
import { exporting, notices, onScan, written } from './parts'

const caseId = z.string().optional()

/** What the window has measured: routes and calipers, or else a tree. */
const measuredSchema = z.object({
  caseId,
  routes: z
    .array(
      z.object({
        name: z.string(),
        colour: z.string().optional(),
        route: routeSchema,
        /** The same as `plan.stretchMm`, which comes first. */
        stretchMm: rangeSchema.optional(),
        plan: routePlanSchema.optional()
      })
    )
    .default([]),
  tracedBy: routeRequestSchema.optional(),
  calipers: measuredCalipersSchema.optional(),
  /** What the reader of the results should know of the scan and of how they came about. */
  notices: notices.optional(),
  /** Exported in place of the routes. */
  tree: z.object({ from: pointSchema, minDiameterMm: z.number(), branches: z.array(branchSchema).min(1) }).optional()
})
export type MeasuredWork = z.infer<typeof measuredSchema>

const exportMeasured = { request: exporting.extend(measuredSchema.shape), result: written }

export const EXPORT_JOBS = {
  exportRoutes: exportMeasured,
  exportTable: exportMeasured,
  exportLumenMask: exportMeasured,
  exportSurface: exportMeasured,
  /** The usual files of each of `measured`, with those that the page has `made`, as a new folder or a zip file. */
  exportSet: {
    request: exporting.extend({
      caseId: z.string(),
      as: z.enum(['folder', 'zip']),
      measured: z.array(measuredSchema).min(1),
      made: z.array(z.object({ what: z.string(), extension: z.enum(['html', 'png']), base64: z.string() }))
    }),
    result: written
  },
  exportStraightened: {
    request: exporting.extend({ caseId, route: routeSchema, turnDeg: z.number(), tracedBy: routeRequestSchema }),
    result: written
  },
  /** The closed surface of routes or branches, to show: x, y and z of each point in LPS mm, and three points a triangle. */
  lumenSurface: {
    request: onScan.extend({ routes: z.array(routeSchema).min(1) }),
    result: z.object({ points: z.array(z.number()), triangles: z.array(z.int()), volumeMl: z.number(), notices })
  }
} as const
