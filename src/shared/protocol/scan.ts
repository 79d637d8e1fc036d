import { z } from 'zod'
import { vec3Schema } from './geometry'

const indexRangeSchema = z.tuple([z.int().nonnegative(), z.int().nonnegative()]).readonly()

export const MODALITY_CHOICES = ['ct', 'mr', 'other'] as const

/** Which part of a file or folder to read. */
export const scanSelectionSchema = z.object({
  /** A series' number, its UID, or the `id` from a list of series. */
  series: z.string().optional(),
  frame: z.int().nonnegative().optional(),
  /** For each axis, the first voxel kept and the first one not kept. */
  crop: z.tuple([indexRangeSchema, indexRangeSchema, indexRangeSchema]).readonly().optional(),
  /** Takes the place of what the file says, or of what its values suggest. */
  modality: z.enum(MODALITY_CHOICES).optional()
})
export type ScanSelection = z.infer<typeof scanSelectionSchema>

/** A named part of a segmentation. Its number is its label. */
export const segmentSchema = z.object({ number: z.number(), name: z.string() })
export type Segment = z.infer<typeof segmentSchema>

/** One of several series to choose from. */
export const seriesSummarySchema = z.object({
  /** Picks exactly this one as `series`. */
  id: z.string(),
  uid: z.string(),
  number: z.number().nullable(),
  description: z.string(),
  modality: z.string(),
  size: vec3Schema,
  spacingMm: vec3Schema,
  /** In a list, patients and studies are numbered from 1. The date is as in 2024-03-31, or empty. */
  patient: z.int().optional(),
  study: z.object({ number: z.int(), date: z.string(), description: z.string() }).optional(),
  /** Only for the picker, and only where there are several patients. */
  patientName: z.string().optional(),
  /** True for scouts, projections and single pictures. */
  picture: z.boolean().optional(),
  /** The middle slice, windowed: one byte a pixel, row by row, in base64. */
  thumbnail: z.object({ width: z.int(), height: z.int(), greyBase64: z.string() }).optional()
})
export type SeriesSummary = z.infer<typeof seriesSummarySchema>
