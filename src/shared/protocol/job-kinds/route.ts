import { z } from 'zod'
import { pointSchema } from '../geometry'
import { routeRequestSchema, routeSchema } from '../route'
import { routeSettingsSchema } from '../settings'
import { foundAortaSchema, treeRequestSchema, treeSchema } from '../tree'
import { notices, onScan } from './parts'

export const ROUTE_JOBS = {
  trace: {
    request: onScan.extend({ route: routeRequestSchema }),
    result: z.object({ routes: z.array(routeSchema), notices })
  },
  /** The line to the first end alone, quickly and without measures. */
  preview: { request: onScan.extend({ route: routeRequestSchema }), result: z.array(pointSchema) },
  snap: { request: onScan.extend({ point: pointSchema, settings: routeSettingsSchema }), result: pointSchema },
  /** The points of the routes along the aorta and the iliacs. */
  findAorta: { request: onScan, result: foundAortaSchema },
  tree: { request: onScan.extend({ tree: treeRequestSchema }), result: treeSchema }
} as const
