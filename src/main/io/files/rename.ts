import { rename, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { InputError } from '../../../shared/errors'

/** A virus scanner or the search index lets go of a file within this. */
const PATIENCE_MS = 2000
const RETRY_MS = 100
/** What Windows answers when either file is held open, and also when the target is read-only. */
const REFUSALS = ['EPERM', 'EACCES', 'EBUSY']
const OWNER_MAY_WRITE = 0o200

/** Renames a file that has just been written beside `path`. So its folder is known to be writable. */
export async function renameOnto(temporary: string, path: string): Promise<void> {
  for (let waitedMs = 0; waitedMs <= PATIENCE_MS; waitedMs += RETRY_MS) {
    if (waitedMs > 0) await delay(RETRY_MS)
    try {
      return await rename(temporary, path)
    } catch (error) {
      if (process.platform !== 'win32' || !REFUSALS.includes(String((error as NodeJS.ErrnoException).code))) throw error
    }
  }
  const target = await stat(path).catch(() => undefined)
  const cause =
    target && !(target.mode & OWNER_MAY_WRITE)
      ? 'the file is read-only. Allow it to be changed'
      : 'another program, such as Excel or a virus scanner, holds it open. Close it there'
  throw new InputError(`Cannot write ${basename(path)}: ${cause}, or choose another name.`)
}
