import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { hostname, tmpdir } from 'node:os'
import { join } from 'node:path'

// Machines in a cluster may share a temporary folder, and a process number means something only on its own.
const PREFIX = `greyway-files-${hostname().replace(/\W/g, '')}-`

/** A private folder for uploads and downloads. It goes when the process ends or, after a crash, at the next start. */
export function createTemporaryFolder(): { path: string; remove(): void } {
  for (const name of readdirSync(tmpdir())) {
    if (name.startsWith(PREFIX) && hasEnded(parseInt(name.slice(PREFIX.length)))) removeFolder(join(tmpdir(), name))
  }
  const path = mkdtempSync(join(tmpdir(), `${PREFIX}${process.pid}-`))
  function remove(): void {
    process.off('exit', remove)
    removeFolder(path)
  }
  process.on('exit', remove)
  return { path, remove }
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

function removeFolder(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 })
  } catch {
    // It is another user's, or still in use: a later start removes it.
  }
}
