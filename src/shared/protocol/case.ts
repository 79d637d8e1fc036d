import { z } from 'zod'
import { fileRefSchema, scanSourceSchema } from './files'
import { gridSchema, pointSchema, rangeSchema } from './geometry'
import { routeSchema } from './route'
import { scanSelectionSchema } from './scan'
import { workSchema } from './work'

export const CASE_VERSION = 1

/** What the window gives to be kept, and gets back. */
export const caseContentSchema = z.object({
  work: workSchema,
  /** The traced routes, by the id of their end. One that was still being traced is absent. */
  routes: z.record(z.string(), routeSchema).default({}),
  view: z.object({ crosshair: pointSchema.optional(), window: rangeSchema.optional() }).default({})
})
export type CaseContent = z.infer<typeof caseContentSchema>

const scanIdentity = {
  description: z.string(),
  selection: scanSelectionSchema,
  grid: gridSchema,
  /** SHA-256 of the grid and the voxels, as read. */
  fingerprint: z.string()
}

/** A `.greyway` file. */
export const caseFileSchema = caseContentSchema.extend({
  format: z.literal('greyway-case'),
  version: z.literal(CASE_VERSION),
  scan: z.object({
    ...scanIdentity,
    /** Each path as it was, and as seen from the case file, with `/` between folders. Empty for an uploaded scan. */
    place: z.union([z.literal('sample'), z.array(z.object({ absolute: z.string(), relative: z.string() }))])
  })
})
export type CaseFile = z.infer<typeof caseFileSchema>

export const keepCaseSchema = z.object({ scanId: z.string(), content: caseContentSchema })
export const saveCaseSchema = keepCaseSchema.extend({ target: fileRefSchema })

/** A case file as the window gets it. */
export const openedCaseSchema = z.object({
  content: caseContentSchema,
  /** `source` is null when the scan is no longer in its place. */
  scan: z.object({ ...scanIdentity, source: scanSourceSchema.nullable() }),
  /** The case file itself, to save to again. Null for an upload or a draft. */
  target: fileRefSchema.nullable()
})
export type OpenedCase = z.infer<typeof openedCaseSchema>
