import { z } from 'zod'

/** A file, folder or set of files that the user chose. Only the host knows its path. */
export const fileRefSchema = z.object({ id: z.string(), name: z.string() })
export type FileRef = z.infer<typeof fileRefSchema>

/** Where a scan comes from. */
export const scanSourceSchema = z.union([fileRefSchema, z.literal('sample')])
export type ScanSource = z.infer<typeof scanSourceSchema>

/** What the user knows a scan by: the file or folder that was chosen, and where that lies. An upload lies nowhere. */
export const scanAddressSchema = z.object({ name: z.string(), folder: z.string().nullable() })
export type ScanAddress = z.infer<typeof scanAddressSchema>

export const CASE_EXTENSION = '.greyway'

export const isCaseFile = (name: string): boolean => name.toLowerCase().endsWith(CASE_EXTENSION)
