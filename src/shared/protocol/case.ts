import { z } from 'zod'
import { fileRefSchema, scanAddressSchema, scanSourceSchema } from './files'
import { gridSchema, pointSchema, rangeSchema } from './geometry'
import { routeSchema } from './route'
import { scanSelectionSchema } from './scan'
import { workSchema } from './work'

/** Whatever adds to a case takes a new version: an older release then refuses the file, and cannot drop a part of it. */
export const CASE_VERSION = 2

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

const caseScanSchema = z.object({
  ...scanIdentity,
  /** Of the file or folder that was chosen. */
  name: z.string().default(''),
  /** Each path as it was, and as seen from the case file, with `/` between folders. Empty for an uploaded scan. */
  place: z.union([z.literal('sample'), z.array(z.object({ absolute: z.string(), relative: z.string() }))])
})
export type CaseScan = z.infer<typeof caseScanSchema>

/** A `.greyway` file. */
export const caseFileSchema = caseContentSchema.extend({
  format: z.literal('greyway-case'),
  version: z.literal(CASE_VERSION),
  scan: caseScanSchema
})
export type CaseFile = z.infer<typeof caseFileSchema>

export function caseText(scan: CaseScan, content: CaseContent): string {
  const whole: CaseFile = { format: 'greyway-case', version: CASE_VERSION, scan, ...content }
  return `${JSON.stringify(whole)}\n`
}

/** Where an open scan came from: to show, and as a case records it, so that the page can save one by itself. */
export const scanWhereaboutsSchema = z.object({ address: scanAddressSchema.nullable(), scan: caseScanSchema })
export type ScanWhereabouts = z.infer<typeof scanWhereaboutsSchema>

/** A file that may be a case's scan. With `share`, it lies on another computer, and the user must allow a look. */
const scanLeadSchema = z.object({
  source: scanSourceSchema,
  selection: scanSelectionSchema,
  share: z.string().optional()
})
export type ScanLead = z.infer<typeof scanLeadSchema>

export const keepCaseSchema = z.object({ scanId: z.string(), content: caseContentSchema })
export const saveCaseSchema = keepCaseSchema.extend({ target: fileRefSchema })

/** A case file as the window gets it. */
export const openedCaseSchema = z.object({
  content: caseContentSchema,
  scan: z.object({
    ...scanIdentity,
    /** Where it was when the case was saved. Null for the sample. */
    address: scanAddressSchema.nullable(),
    /** The likeliest first. */
    leads: z.array(scanLeadSchema),
    /** That of the first lead which is on no share, if there is one. */
    source: scanSourceSchema.nullable()
  }),
  /** The case file itself, to save to again. Null for an upload or a draft. */
  target: fileRefSchema.nullable()
})
export type OpenedCase = z.infer<typeof openedCaseSchema>
