import { createHash, randomBytes } from 'node:crypto'
import { rmSync } from 'node:fs'
import { readdir, rm, stat } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { explain, InputError } from '../../../shared/errors'
import { beforeInterrupt } from '../../interrupt'
import { renameOnto } from './rename'

const NO_SPACE = 'the disk is full. Free some space, or choose another disk.'
const NO_ACCESS = 'the folder is read-only, or you may not write there. Choose another folder.'
const NO_FOLDER = 'its folder does not exist. Create it, or choose another.'
const WRITE_FAULTS: Record<string, string | undefined> = {
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE,
  EFBIG: 'the file is too large for this disk. Choose another disk.',
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  EROFS: NO_ACCESS,
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EISDIR: 'a folder has that name. Choose another name.',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one.',
  EBUSY: 'another program holds it open. Close it there, or choose another name.'
}

/** What was staged may be a folder. */
const WHOLE = { force: true, recursive: true }

/** A file or a new folder to write: `write` fills the temporary path that it is given. */
export interface PendingFile {
  readonly path: string
  write(temporaryPath: string): Promise<void>
}

/**
 * Writes each file under a temporary name beside its target, and renames them once all are whole.
 * A failed write leaves no new file, and older files of those names as they were. A refused rename says which files
 * went before it. `inputs` are never replaced.
 */
export async function writeAtomically(files: readonly PendingFile[], inputs: readonly string[] = []): Promise<void> {
  for (const { path } of files) await checkTarget(path, inputs)
  const staged = files.map((file) => ({
    file,
    temporary: join(dirname(file.path), `${partialPrefix(file.path)}${randomBytes(6).toString('hex')}.part`)
  }))
  const stopWatching = beforeInterrupt(() => staged.forEach(({ temporary }) => rmSync(temporary, WHOLE)))
  try {
    for (const { file, temporary } of staged) await explainFaults(file.path, file.write(temporary))
    for (const [n, { file, temporary }] of staged.entries()) {
      await explainFaults(file.path, renameOnto(temporary, file.path)).catch((error: unknown) => {
        const written = files.slice(0, n).map(({ path }) => basename(path))
        throw n > 0 ? new InputError(`${explain(error)} Already written: ${written.join(', ')}.`) : error
      })
    }
  } finally {
    await Promise.allSettled(staged.map(({ temporary }) => rm(temporary, WHOLE)))
    stopWatching()
  }
}

function partialPrefix(path: string): string {
  return `.greyway-${createHash('sha256').update(basename(path)).digest('hex').slice(0, 8)}-`
}

/** Removes what a process left behind when it died while writing `path`. */
export async function removePartial(path: string): Promise<void> {
  const names = await readdir(dirname(path)).catch(() => [])
  const partial = names.filter((name) => name.startsWith(partialPrefix(path)))
  await Promise.allSettled(partial.map((name) => rm(join(dirname(path), name), WHOLE)))
}

/** Refuses a target that cannot or must not be written. Call it before long work, too, to fail early. */
export async function checkTarget(path: string, inputs: readonly string[]): Promise<void> {
  await explainFaults(path, stat(dirname(path)))
  const target = await stat(path, { bigint: true }).catch(() => undefined)
  if (!target) return
  if (!target.isFile()) throw new InputError(`Cannot write ${basename(path)}: it is not a file. Choose another name.`)
  for (const input of inputs) {
    const source = await stat(input, { bigint: true }).catch(() => undefined)
    if (source?.ino === target.ino && source.dev === target.dev) {
      throw new InputError(`${basename(path)} is one of the input files and is never overwritten. Choose another name.`)
    }
  }
}

/** Turns the system's reasons for a failed write into a message with a remedy. */
export async function explainFaults<T>(path: string, work: Promise<T>): Promise<T> {
  try {
    return await work
  } catch (error) {
    const fault = WRITE_FAULTS[(error as NodeJS.ErrnoException | undefined)?.code ?? '']
    throw fault ? new InputError(`Cannot write ${basename(path)}: ${fault}`) : error
  }
}
