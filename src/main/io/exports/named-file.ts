import { writeFile } from 'node:fs/promises'
import { basename } from 'node:path'
import { InputError } from '../../../shared/errors'
import type { PendingFile } from '../files/atomic-write'

/** The first of `extensions` that a name ends in, in any letter case. Call it before long work, too, to fail early. */
export function extensionOf<E extends string>(path: string, what: string, extensions: readonly E[]): E {
  const extension = extensions.find((ending) => path.toLowerCase().endsWith(ending))
  if (extension) return extension
  throw new InputError(`Cannot write ${what} to ${basename(path)}. End its name in ${extensions.join(', ')}.`)
}

export const checkTableName = (path: string): string => extensionOf(path, 'a table', ['.csv'])
export const checkReportName = (path: string): string => extensionOf(path, 'a report', ['.html', '.htm'])

/** Text for `writeAtomically`. */
export function textFile(path: string, text: string): PendingFile {
  return { path, write: (temporaryPath) => writeFile(temporaryPath, text) }
}
