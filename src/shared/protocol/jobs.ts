import { z } from 'zod'
import { DISTANCE_JOBS } from './job-kinds/distance'
import { EXPORT_JOBS } from './job-kinds/export'
import { ROUTE_JOBS } from './job-kinds/route'
import { SCAN_JOBS } from './job-kinds/scan'

export type { DistanceMap, DistanceRequest } from './job-kinds/distance'
export type { ArrayRef } from './job-kinds/parts'
export type { ScanInfo } from './job-kinds/scan'

/** Electron copies what passes between processes, so voxels travel in pieces of at most this size. */
export const CHUNK_BYTES = 16 * 2 ** 20

/** Every job that the solver does: what it is given, and what it answers. */
export const JOBS = { ...SCAN_JOBS, ...ROUTE_JOBS, ...DISTANCE_JOBS, ...EXPORT_JOBS } as const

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
