import { mkdir, readdir, rm, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { z } from 'zod'
import { CASE_EXTENSION, isCaseFile, type ScanAddress } from '../../shared/protocol/files'
import { explainFaults } from '../io/files/atomic-write'
import { readCaseFile } from '../io/cases/case-file'
import { addressOf } from '../io/cases/scan-place'

const draftIdSchema = z.string().regex(/^[\w-]{1,64}$/)

interface Draft {
  readonly draftId: string
  readonly path: string
  readonly description: string
  readonly fingerprint: string
  readonly address: ScanAddress | null
  readonly savedAt: string
}

/** Autosaved work: ordinary case files in a folder of their own. One stays until the page discards it. */
export class Drafts {
  constructor(private readonly folder: string) {}

  /** The path at which to write a draft. */
  async prepare(draftId: string): Promise<string> {
    await explainFaults(this.folder, mkdir(this.folder, { recursive: true, mode: 0o700 }))
    return this.pathOf(draftId)
  }

  discard(draftId: string): Promise<void> {
    return rm(this.pathOf(draftId), { force: true })
  }

  /** Newest first. A draft that this version cannot read is left alone, and not listed. */
  async list(): Promise<Draft[]> {
    const names = await readdir(this.folder).catch(() => [])
    const drafts = await Promise.allSettled(names.filter(isCaseFile).map((name) => this.describe(name)))
    return drafts
      .flatMap((draft) => (draft.status === 'fulfilled' ? [draft.value] : []))
      .sort((a, b) => b.savedAt.localeCompare(a.savedAt))
  }

  private async describe(name: string): Promise<Draft> {
    const draftId = basename(name, CASE_EXTENSION)
    const path = this.pathOf(draftId)
    const [{ scan }, { mtime }] = await Promise.all([readCaseFile(path), stat(path)])
    const { description, fingerprint } = scan
    return { draftId, path, description, fingerprint, address: addressOf(scan), savedAt: mtime.toISOString() }
  }

  private pathOf(draftId: string): string {
    return join(this.folder, draftIdSchema.parse(draftId) + CASE_EXTENSION)
  }
}
