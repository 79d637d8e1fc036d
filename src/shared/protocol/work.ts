import { z } from 'zod'
import { pointSchema, rangeSchema, runsSchema, sphereSchema } from './geometry'
import { distanceSettingsSchema, routeSettingsSchema } from './settings'

const colourSchema = z.string().regex(/^#[0-9a-f]{6}$/i)
const named = { id: z.string(), name: z.string(), colour: colourSchema }

const routeEndSchema = z.object({
  ...named,
  to: pointSchema,
  via: z.array(pointSchema).default([]),
  /** The stretch that is measured, in mm along the route. The whole route when absent. */
  stretchMm: rangeSchema.optional()
})
export type RouteEnd = z.infer<typeof routeEndSchema>

const seedGroupSchema = z.object({
  ...named,
  points: z.array(z.object({ position: pointSchema, label: z.string().default('') })).default([]),
  /** Voxels from the brush or from a label volume. */
  painted: runsSchema.default([])
})
export type SeedGroup = z.infer<typeof seedGroupSchema>

/** All that the user has placed and chosen on one scan. It is what undo steps through, and what a case file keeps. */
export const workSchema = z.object({
  start: pointSchema.nullable().default(null),
  ends: z.array(routeEndSchema).default([]),
  noGo: z.array(sphereSchema).default([]),
  routeSettings: routeSettingsSchema.prefault({}),
  seedGroups: z.array(seedGroupSchema).default([]),
  /** Measure from the voxels of grey 0, not from the seeds. */
  fromBackground: z.boolean().default(false),
  mask: z.object({ name: z.string(), runs: runsSchema }).nullable().default(null),
  distanceSettings: distanceSettingsSchema.prefault({}),
  /** The distance at which the dilation front is shown. */
  front: z.number().nullable().default(null),
  rulers: z.array(z.object({ from: pointSchema, to: pointSchema })).default([])
})
export type Work = z.infer<typeof workSchema>
