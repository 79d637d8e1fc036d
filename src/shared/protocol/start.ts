import { z } from 'zod'
import { fileRefSchema, scanAddressSchema } from './files'
import { scanSelectionSchema } from './scan'

const openableSchema = z.object({ file: fileRefSchema, selection: scanSelectionSchema })
export type Openable = z.infer<typeof openableSchema>

/** What the start screen offers. */
export const startSchema = z.object({
  version: z.string(),
  /** The scan or case named on the command line. */
  launch: openableSchema.nullable(),
  /** Scans and cases, newest first. `fingerprint` is that of the scan when it was last opened, if that is known. */
  recent: z.array(
    openableSchema.extend({ description: z.string(), folder: z.string(), fingerprint: z.string().optional() })
  ),
  /** Autosaved work that was neither saved nor discarded, newest first. Each `file` is read as a case. */
  drafts: z.array(
    z.object({
      draftId: z.string(),
      file: fileRefSchema,
      description: z.string(),
      fingerprint: z.string(),
      address: scanAddressSchema.nullable(),
      savedAt: z.string()
    })
  )
})
export type Start = z.infer<typeof startSchema>
