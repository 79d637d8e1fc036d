import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { z } from 'zod'
import { scanSelectionSchema } from '../../shared/protocol/scan'
import { isGone } from '../io/cases/reach'
import { writeAtomically } from '../io/files/atomic-write'

const MOST_RECENT = 8

const entrySchema = z.object({
  paths: z.array(z.string()).min(1).readonly(),
  selection: scanSelectionSchema,
  description: z.string(),
  /** Of the scan, or of a case's scan. The first release kept none. */
  fingerprint: z.string().optional()
})
type Entry = z.infer<typeof entrySchema>
const listSchema = z.object({ version: z.literal(1), entries: z.array(entrySchema) })

/** The scans and cases used last. The list is a convenience: a fault in it never stops the work. */
export class RecentFiles {
  constructor(private readonly path: string) {}

  /** Newest first, without those that are gone. One on a share that does not answer stays. */
  async list(): Promise<Entry[]> {
    const entries = await this.read()
    const gone = await Promise.all(entries.map(({ paths }) => isGone(paths[0])))
    return entries.filter((_, n) => !gone[n])
  }

  async add(entry: Entry): Promise<void> {
    const key = ({ paths, selection }: Entry): string => JSON.stringify([paths, selection])
    const others = (await this.read()).filter((other) => key(other) !== key(entry))
    const text = JSON.stringify({ version: 1, entries: [entry, ...others].slice(0, MOST_RECENT) })
    await mkdir(dirname(this.path), { recursive: true, mode: 0o700 })
      .then(() => writeAtomically([{ path: this.path, write: (temporary) => writeFile(temporary, text) }]))
      .catch(() => undefined)
  }

  clear(): Promise<void> {
    return rm(this.path, { force: true })
  }

  private read(): Promise<Entry[]> {
    return readFile(this.path, 'utf8')
      .then((text) => listSchema.parse(JSON.parse(text)).entries)
      .catch(() => [])
  }
}
