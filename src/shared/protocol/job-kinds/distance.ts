import { z } from 'zod'
import { compareRequestSchema, compareResultSchema } from '../compare'
import { pointSchema, runsSchema } from '../geometry'
import { mapSettingsSchema } from '../settings'
import { arrayRefSchema, exporting, notices, onScan, written } from './parts'

const distanceRequestSchema = z.object({
  /** Group n has label n + 1 in the map of the nearest seed. */
  seeds: z.union([z.literal('background'), z.array(z.object({ points: z.array(pointSchema), painted: runsSchema }))]),
  mask: runsSchema.nullable().default(null),
  settings: mapSettingsSchema,
  wantLabels: z.boolean().default(false)
})
export type DistanceRequest = z.infer<typeof distanceRequestSchema>

const mapSchema = z.object({
  /** `Infinity` where unreached. */
  distances: arrayRefSchema,
  /** 0 where unreached. */
  labels: arrayRefSchema.nullable(),
  maxDistance: z.number(),
  reached: z.int(),
  solveSeconds: z.number(),
  algorithm: z.string(),
  threads: z.int(),
  exact: z.boolean(),
  notices
})
export type DistanceMap = z.infer<typeof mapSchema>

export const DISTANCE_JOBS = {
  distance: {
    request: onScan.extend({ distance: distanceRequestSchema }),
    /** `noVessel` says why the vessel cost has nothing to measure. That is no fault, but a matter for the next step. */
    result: z.union([mapSchema, z.object({ noVessel: z.string() })])
  },
  /** Without `scanId`, only generated images can be compared. */
  compare: {
    request: z.object({ scanId: z.string().optional(), compare: compareRequestSchema }),
    result: compareResultSchema
  },
  /** With `front`, it writes a mask: 1 where the distance is at most that, and 0 elsewhere. */
  exportDistance: {
    request: exporting.extend({
      distance: distanceRequestSchema,
      what: z.union([z.literal('distances'), z.literal('labels'), z.object({ front: z.number() })])
    }),
    result: written
  }
} as const
