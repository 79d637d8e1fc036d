import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Monitor } from '../../../shared/monitor'
import { explainRead } from './faults'
import { checkFileCount } from './limits'
import type { InputFile } from './input-file'

/**
 * The ordinary files in a folder, and the names of what could not be read. Links are followed, and a folder is
 * entered once however many lead to it.
 */
export function filesInFolder(
  root: string,
  nested: boolean,
  monitor: Monitor
): { files: InputFile[]; unreadable: string[] } {
  const files: InputFile[] = []
  const unreadable: string[] = []
  const pending: { folder: string; names: string[] }[] = []
  const entered = new Set<string>()
  const enter = (folder: string): void => {
    const real = realpathSync(folder)
    if (!entered.has(real)) pending.push({ folder, names: readdirSync(folder).sort() })
    entered.add(real)
  }
  try {
    enter(root)
  } catch (error) {
    throw explainRead(root, error)
  }
  for (const { folder, names } of pending) {
    for (const name of names) {
      monitor.progress('Listing files', 0)
      checkFileCount(root, files.length + pending.length)
      const path = join(folder, name)
      try {
        const status = statSync(path)
        if (status.isFile()) files.push({ path, name, size: status.size })
        else if (nested && status.isDirectory()) enter(path)
      } catch {
        unreadable.push(name)
      }
    }
  }
  return { files, unreadable }
}
