import { z } from 'zod'
import { fileRefSchema } from '../files'

/** An array that the solver holds, to be fetched in chunks. It lasts until the next result of its kind. */
export const arrayRefSchema = z.object({
  id: z.string(),
  type: z.enum(['uint8', 'int16', 'uint16', 'float32']),
  length: z.int()
})
export type ArrayRef = z.infer<typeof arrayRefSchema>

export const notices = z.array(z.string()).readonly()

export const onScan = z.object({ scanId: z.string() })
export const importing = onScan.extend({ file: fileRefSchema })
export const exporting = onScan.extend({ target: fileRefSchema })
export const written = z.object({ notices })
