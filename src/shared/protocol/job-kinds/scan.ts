import { z } from 'zod'
import { MODALITIES } from '../../volume/volume'
import { scanSourceSchema } from '../files'
import { gridSchema, pointSchema, runsSchema } from '../geometry'
import { scanSelectionSchema, segmentSchema, seriesSummarySchema } from '../scan'
import { arrayRefSchema, importing, notices, onScan } from './parts'

const scanInfoSchema = z.object({
  id: z.string(),
  grid: gridSchema,
  voxels: arrayRefSchema,
  range: z.tuple([z.number(), z.number()]).readonly(),
  modality: z.enum(MODALITIES),
  /** Where the modality is `unknown`: what the values were taken for. */
  assumedModality: z.enum(['CT', 'other']).optional(),
  format: z.string(),
  description: z.string(),
  frameCount: z.int(),
  /** The one that was read. */
  frame: z.int().optional(),
  fingerprint: z.string(),
  notices,
  /** For the sample: points that give good routes. */
  suggested: z.object({ start: pointSchema, ends: z.array(pointSchema) }).optional()
})
export type ScanInfo = z.infer<typeof scanInfoSchema>

const space = z.enum(['voxel', 'lps', 'ras']).optional()

/** Names or numbers, with commas between. All by default. */
const segment = z.string().optional()

export const SCAN_JOBS = {
  /** The scan that was open stays open unless the answer is `opened`. */
  open: {
    request: z.object({
      source: scanSourceSchema,
      selection: scanSelectionSchema.default({}),
      /** When given, any other scan is answered with `changed`. */
      fingerprint: z.string().optional()
    }),
    result: z.discriminatedUnion('status', [
      z.object({ status: z.literal('opened'), scan: scanInfoSchema }),
      z.object({ status: z.literal('choose'), series: z.array(seriesSummarySchema).readonly() }),
      z.object({ status: z.literal('changed') })
    ])
  },
  close: { request: onScan, result: z.null() },
  /** Those of a DICOM SEG or a .seg.nrrd. Other files have none. */
  listSegments: { request: importing, result: z.array(segmentSchema).readonly() },
  /** A point file gives `points`; a label volume gives `regions`, one for each label. */
  importPoints: {
    request: importing.extend({ space, segment }),
    result: z.object({
      points: z.array(z.object({ position: pointSchema, label: z.string() })),
      regions: z.array(z.object({ label: z.number(), painted: runsSchema })),
      notices
    })
  },
  importMask: { request: importing.extend({ segment }), result: z.object({ runs: runsSchema, notices }) }
} as const
