import { readdir } from 'node:fs/promises'
import { dirname, join, posix, win32 } from 'node:path'
import { InputError } from '../../../shared/errors'
import { diskFile, type InputFile } from './input-file'

const folded = (name: string): string => name.normalize().toLowerCase()

function bestMatch<T>(candidates: readonly T[], nameOf: (candidate: T) => string, name: string): T | undefined {
  return (
    candidates.find((candidate) => nameOf(candidate) === name) ??
    candidates.find((candidate) => folded(nameOf(candidate)) === folded(name))
  )
}

/**
 * The file at `relative` from the folder of `file`, in any letter case. `others` are the files opened along with it:
 * those of its zip file. A name that leaves the folder is refused, so that an uploaded header reaches no other file.
 */
export async function findCompanion(
  file: InputFile,
  relative: string,
  others: readonly InputFile[]
): Promise<InputFile | undefined> {
  const parts = relative.split(/[\\/]/).filter((part) => part !== '.' && part !== '')
  if (win32.isAbsolute(relative) || parts.includes('..')) {
    throw new InputError(
      `${file.name} names the data file ${relative}, which is not in its own folder. ` +
        'Put the data file beside the header, and give just its name there.'
    )
  }
  if (file.zipped) {
    const entry = posix.join(posix.dirname(file.zipped.entry), ...parts)
    const entries = others.filter((other) => other.path === file.path)
    return bestMatch(entries, (other) => posix.normalize(other.zipped?.entry ?? ''), entry)
  }
  let path = dirname(file.path)
  for (const part of parts) {
    const name = bestMatch(await readdir(path).catch(() => []), String, part)
    if (name === undefined) return undefined
    path = join(path, name)
  }
  return diskFile(path)
}

/** The first of `names` that is there. */
export async function requireDataFile(
  header: InputFile,
  names: readonly string[],
  others: readonly InputFile[]
): Promise<InputFile> {
  for (const name of names) {
    const found = await findCompanion(header, name, others)
    if (found) return found
  }
  throw new InputError(
    `${header.name} is only a header, and its data file ${names[0]} is missing. ` +
      'Put the two in one folder, or open them together.'
  )
}
