import { z } from 'zod'
import { pointSchema, rangeSchema, vec3Schema } from './geometry'

// Places are kept as points in the patient, not as mm along a route, so that they stay when it is traced again.

export const landmarkSchema = z.object({ id: z.string(), name: z.string(), point: pointSchema })
export type Landmark = z.infer<typeof landmarkSchema>

const spanSchema = z.object({ from: pointSchema, to: pointSchema })
export type Span = z.infer<typeof spanSchema>

/** Where the vessel is taken as normal, for the stenosis. It is chosen by rule when absent. */
const reference = pointSchema.optional()

const namedStretchSchema = spanSchema.extend({ id: z.string(), name: z.string(), reference })
export type NamedStretch = z.infer<typeof namedStretchSchema>

/** A section's outline as the user drew it, in the plane through `centre` that lies across `axis`. */
export const outlineSchema = z.object({ centre: pointSchema, axis: vec3Schema, corners: z.array(pointSchema).min(3) })
export type CorrectedOutline = z.infer<typeof outlineSchema>

/** The outer size of a sheath. */
export const sheathSchema = z.object({ size: z.number().positive(), unit: z.enum(['Fr', 'mm']) })
export type Sheath = z.infer<typeof sheathSchema>

/** What is planned on one route alone. */
export const endPlanSchema = z.object({
  /** The stretch with no name that is measured. The whole route when this and `stretchMm` are absent. */
  stretch: spanSchema.optional(),
  /** The same in mm along the route, as older cases have it. `stretch` comes first. */
  stretchMm: rangeSchema.optional(),
  reference,
  stretches: z.array(namedStretchSchema).optional()
})
export type EndPlan = z.infer<typeof endPlanSchema>

/** All that bears on one route's results. */
export const routePlanSchema = endPlanSchema.extend({
  landmarks: z.array(landmarkSchema).optional(),
  outlines: z.array(outlineSchema).optional(),
  sheath: sheathSchema.nullish()
})
export type RoutePlan = z.infer<typeof routePlanSchema>

const caliper = {
  name: z.string().optional(),
  /** For one drawn in a route's own pictures: the route's point beside each of its points, and the pictures' turn. */
  onRoute: z.object({ endId: z.string(), beside: z.array(pointSchema), turnDeg: z.number() }).optional()
}

export const rulerSchema = spanSchema.extend(caliper)
export type Ruler = z.infer<typeof rulerSchema>

export const angleSchema = spanSchema.extend({ ...caliper, vertex: pointSchema })
export type Angle = z.infer<typeof angleSchema>

const measuredCaliper = {
  name: z.string(),
  points: z.array(pointSchema),
  /** The name of the route in whose pictures it was drawn, and the place there of each of its points. */
  route: z.string().nullable(),
  atMm: z.array(z.number()).nullable()
}

/** The rulers and angles with their values, as they are exported. */
export const measuredCalipersSchema = z.object({
  rulers: z.array(z.object({ ...measuredCaliper, lengthMm: z.number() })),
  angles: z.array(z.object({ ...measuredCaliper, degrees: z.number() }))
})
export type MeasuredCalipers = z.infer<typeof measuredCalipersSchema>
