import { z } from 'zod'
import { MODALITIES } from '../volume/volume'
import { compareRequestSchema, compareResultSchema } from './compare'
import { fileRefSchema, scanSourceSchema } from './files'
import { gridSchema, pointSchema, rangeSchema, runsSchema } from './geometry'
import { routeRequestSchema, routeSchema } from './route'
import { scanSelectionSchema, seriesSummarySchema } from './scan'
import { distanceSettingsSchema, routeSettingsSchema } from './settings'

/** Electron copies what passes between processes, so voxels travel in pieces of at most this size. */
export const CHUNK_BYTES = 16 * 2 ** 20

/** An array that the solver holds, to be fetched in chunks. It lasts until the next result of its kind. */
const arrayRefSchema = z.object({
  id: z.string(),
  type: z.enum(['uint8', 'int16', 'uint16', 'float32']),
  length: z.int()
})
export type ArrayRef = z.infer<typeof arrayRefSchema>

const notices = z.array(z.string()).readonly()

const scanInfoSchema = z.object({
  id: z.string(),
  grid: gridSchema,
  voxels: arrayRefSchema,
  range: z.tuple([z.number(), z.number()]).readonly(),
  modality: z.enum(MODALITIES),
  format: z.string(),
  description: z.string(),
  frameCount: z.int(),
  fingerprint: z.string(),
  notices,
  /** For the sample: points that give good routes. */
  suggested: z.object({ start: pointSchema, ends: z.array(pointSchema) }).optional()
})
export type ScanInfo = z.infer<typeof scanInfoSchema>

const distanceRequestSchema = z.object({
  /** Group n has label n + 1 in the map of the nearest seed. */
  seeds: z.union([z.literal('background'), z.array(z.object({ points: z.array(pointSchema), painted: runsSchema }))]),
  mask: runsSchema.nullable().default(null),
  settings: distanceSettingsSchema,
  wantLabels: z.boolean().default(false)
})
export type DistanceRequest = z.infer<typeof distanceRequestSchema>

const onScan = z.object({ scanId: z.string() })
const importing = onScan.extend({ file: fileRefSchema })
const exporting = onScan.extend({ target: fileRefSchema })
const space = z.enum(['voxel', 'lps', 'ras']).optional()
const written = z.object({ notices })

/** Every job that the solver does: what it is given, and what it answers. */
export const JOBS = {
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
  trace: {
    request: onScan.extend({ route: routeRequestSchema }),
    result: z.object({ routes: z.array(routeSchema), notices })
  },
  /** The line to the first end alone, quickly and without measures. */
  preview: { request: onScan.extend({ route: routeRequestSchema }), result: z.array(pointSchema) },
  snap: { request: onScan.extend({ point: pointSchema, settings: routeSettingsSchema }), result: pointSchema },
  distance: {
    request: onScan.extend({ distance: distanceRequestSchema }),
    result: z.object({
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
  },
  /** Without `scanId`, only generated images can be compared. */
  compare: {
    request: z.object({ scanId: z.string().optional(), compare: compareRequestSchema }),
    result: compareResultSchema
  },
  /** A point file gives `points`; a label volume gives `regions`, one for each label. */
  importPoints: {
    request: importing.extend({ space }),
    result: z.object({
      points: z.array(z.object({ position: pointSchema, label: z.string() })),
      regions: z.array(z.object({ label: z.number(), painted: runsSchema })),
      notices
    })
  },
  importMask: { request: importing, result: z.object({ runs: runsSchema, notices }) },
  /** With `front`, it writes a mask: 1 where the distance is at most that, and 0 elsewhere. */
  exportDistance: {
    request: exporting.extend({
      distance: distanceRequestSchema,
      what: z.union([z.literal('distances'), z.literal('labels'), z.object({ front: z.number() })])
    }),
    result: written
  },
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

export type JobKind = keyof typeof JOBS
export type JobInput<K extends JobKind> = z.input<(typeof JOBS)[K]['request']>
export type JobRequest<K extends JobKind> = z.output<(typeof JOBS)[K]['request']>
export type JobResult<K extends JobKind> = z.output<(typeof JOBS)[K]['result']>

/** The answer to a job is a stream of these, a line of JSON each. It ends with one of the last three. */
export const jobEventSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('accepted'), jobId: z.string() }),
  z.object({ type: z.literal('progress'), stage: z.string(), fraction: z.number() }),
  /** Something that the user should hear of though the job goes on, such as a restart of the solver. */
  z.object({ type: z.literal('notice'), message: z.string() }),
  z.object({ type: z.literal('done'), result: z.unknown() }),
  z.object({ type: z.literal('failed'), message: z.string() }),
  z.object({ type: z.literal('cancelled') })
])
export type JobEvent = z.infer<typeof jobEventSchema>
