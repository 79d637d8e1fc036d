import { z } from 'zod'
import { pointSchema, runsSchema, sphereSchema } from './geometry'
import { angleSchema, endPlanSchema, landmarkSchema, outlineSchema, rulerSchema, sheathSchema } from './plan'
import { routeSettingsSchema, windowMapSettingsSchema } from './settings'

const colourSchema = z.string().regex(/^#[0-9a-f]{6}$/i)
const named = { id: z.string(), name: z.string(), colour: colourSchema }

const routeEndSchema = z.object({
  ...named,
  to: pointSchema,
  via: z.array(pointSchema).default([]),
  ...endPlanSchema.shape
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
  /** The user's own name for the case, which names the exported files and heads the report. May be empty. */
  caseId: z.string().default(''),
  start: pointSchema.nullable().default(null),
  ends: z.array(routeEndSchema).default([]),
  noGo: z.array(sphereSchema).default([]),
  routeSettings: routeSettingsSchema.prefault({}),
  seedGroups: z.array(seedGroupSchema).default([]),
  /** Measure from the voxels of grey 0, not from the seeds. */
  fromBackground: z.boolean().default(false),
  mask: z.object({ name: z.string(), runs: runsSchema }).nullable().default(null),
  distanceSettings: windowMapSettingsSchema,
  /** The distance at which the dilation front is shown. */
  front: z.number().nullable().default(null),
  rulers: z.array(rulerSchema).default([]),
  angles: z.array(angleSchema).default([]),
  /** Landmarks and corrected outlines belong to the anatomy, and so to every route that passes them. */
  landmarks: z.array(landmarkSchema).default([]),
  outlines: z.array(outlineSchema).default([]),
  sheath: sheathSchema.nullable().default(null),
  /** The vessel tree: the point it grows from, or null for the aorta, and a point on each branch that was cut off. */
  tree: z
    .object({ from: pointSchema.nullable(), cuts: z.array(pointSchema) })
    .nullable()
    .default(null)
})
export type Work = z.infer<typeof workSchema>
