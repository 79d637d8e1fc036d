import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { zipSync, type Zippable } from 'fflate'
import type { Monitor } from '../../../shared/monitor'
import type { PendingFile } from '../files/atomic-write'

const STAGE = 'Writing the files'
const COMPRESSED = /\.(gz|png)$/

// The `path` of each of a bundle's files is a bare name.

/** A new folder, for `writeAtomically`: it appears with all of its files, or not at all. */
export function folderOf(path: string, files: readonly PendingFile[], monitor: Monitor): PendingFile {
  return {
    path,
    async write(temporaryPath) {
      await mkdir(temporaryPath)
      for (const [n, file] of files.entries()) {
        monitor.progress(STAGE, n / files.length)
        await file.write(join(temporaryPath, file.path))
      }
    }
  }
}

/** A zip file, for `writeAtomically`. */
export function zipOf(path: string, files: readonly PendingFile[], monitor: Monitor): PendingFile {
  return {
    path,
    async write(temporaryPath) {
      await folderOf(path, files, monitor).write(temporaryPath)
      const entries: Zippable = {}
      for (const { path: name } of files) {
        entries[name] = [await readFile(join(temporaryPath, name)), { level: COMPRESSED.test(name) ? 0 : 1 }]
      }
      await rm(temporaryPath, { recursive: true })
      await writeFile(temporaryPath, zipSync(entries))
    }
  }
}
