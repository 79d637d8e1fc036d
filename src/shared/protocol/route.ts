import { z } from 'zod'
import { pointSchema, sphereSchema, vec3Schema } from './geometry'
import { routeSettingsSchema } from './settings'

/** One start and its ends: a tree of routes. */
export const routeRequestSchema = z.object({
  from: pointSchema,
  ends: z.array(z.object({ to: pointSchema, via: z.array(pointSchema).default([]) })).min(1),
  noGo: z.array(sphereSchema).default([]),
  settings: routeSettingsSchema.prefault({})
})
export type RouteRequest = z.infer<typeof routeRequestSchema>

/** The lumen in the plane across the route. */
const lumenSectionSchema = z.object({
  areaMm2: z.number(),
  leastDiameterMm: z.number(),
  greatestDiameterMm: z.number(),
  equivalentDiameterMm: z.number(),
  /** How far calcium goes round the wall. Null unless the scan is a CT. */
  calciumDeg: z.number().nullable(),
  /** The wall's distance from the route on evenly spread rays, turning from `normal` towards tangent x normal. */
  outlineMm: z.array(z.number())
})
export type LumenSection = z.infer<typeof lumenSectionSchema>

/** What is known at one point of a route. */
const stationSchema = z.object({
  alongMm: z.number(),
  /** Unit vectors. The normal twists as little as it can from one station to the next. */
  tangent: vec3Schema,
  normal: vec3Schema,
  curvaturePerMm: z.number(),
  /** Null where no lumen could be outlined. */
  section: lumenSectionSchema.nullable(),
  /** Set where the section opens into another vessel. Only its least diameter counts in the route's measures. */
  atFork: z.literal(true).optional(),
  /** Set within one of the route's `doubts`. */
  doubted: z.literal(true).optional()
})
export type Station = z.infer<typeof stationSchema>

/** The measures of a whole route, or of a stretch of it. Places are in mm along the whole route. */
export const measuresSchema = z.object({
  lengthMm: z.number(),
  chordMm: z.number(),
  /** Null when the chord is 0. */
  tortuosity: z.number().nullable(),
  meanCurvaturePerMm: z.number(),
  maxCurvaturePerMm: z.number(),
  /** The greatest change of direction between two arms: 0 is straight. Null when two arms do not fit. */
  angulation: z.object({ degrees: z.number(), atMm: z.number(), armMm: z.number() }).nullable(),
  minDiameterMm: z.number().nullable(),
  minDiameterAtMm: z.number().nullable(),
  minDiameterPoint: pointSchema.nullable(),
  maxDiameterMm: z.number().nullable(),
  maxDiameterAtMm: z.number().nullable().default(null),
  maxDiameterPoint: pointSchema.nullable().default(null),
  meanEquivalentDiameterMm: z.number().nullable(),
  minAreaMm2: z.number().nullable(),
  maxCalciumDeg: z.number().nullable(),
  maxCalciumAtMm: z.number().nullable(),
  /** How much of the measured length is in doubt. */
  doubtedMm: z.number().default(0)
})
export type Measures = z.infer<typeof measuresSchema>

export const DOUBT_KINDS = ['outside-lumen', 'other-structure', 'doubles-back', 'no-vessel'] as const

/** A stretch whose course may be wrong. */
export const doubtSchema = z.object({ fromMm: z.number(), toMm: z.number(), kind: z.enum(DOUBT_KINDS) })
export type Doubt = z.infer<typeof doubtSchema>

/** Where another vessel leaves or joins the route: the route's place level with its mouth, and the stretch that the mouth spans. */
export const forkSchema = z.object({ atMm: z.number(), fromMm: z.number(), toMm: z.number(), point: pointSchema })
export type Fork = z.infer<typeof forkSchema>

/** Another way that is nearly as cheap. To take it, put `via` into the end's via points, at the index `viaIndex`. */
export const alternativeSchema = z.object({
  /** The part that differs from the route. */
  points: z.array(pointSchema),
  via: pointSchema,
  viaIndex: z.int(),
  /** Its cost over that of the part of the route which it replaces. */
  costRatio: z.number()
})
export type Alternative = z.infer<typeof alternativeSchema>

/** The fields with a default are absent from routes that older cases hold. */
export const routeSchema = measuresSchema.extend({
  points: z.array(pointSchema),
  /** One for each point. */
  stations: z.array(stationSchema),
  /** The grey-weighted distance from start to end. */
  cost: z.number(),
  /** The values that were taken as lumen. Null for the paper's costs when none was learnt. */
  lumen: z.tuple([z.number(), z.number()]).readonly().nullable(),
  /** Stretches outside the lumen. A sentence in `warnings` names them all. */
  outsideLumen: z.array(z.object({ fromMm: z.number(), toMm: z.number() })),
  doubts: z.array(doubtSchema).default([]),
  forks: z.array(forkSchema).default([]),
  alternatives: z.array(alternativeSchema).default([]),
  /** With one of the paper's costs, `lengthMm` is that of a staircase of voxels, and this is that of the smoothed line. */
  smoothedLengthMm: z.number().nullable().default(null),
  warnings: z.array(z.string())
})
export type Route = z.infer<typeof routeSchema>
