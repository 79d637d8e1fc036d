import { spawnSync } from 'node:child_process'
import { mkdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { electronBinary, electronPackage, hasDisplay } from './electron-binary'

const DOWNLOAD_LIMIT_MS = 180_000
const RETRY_AFTER_MS = 24 * 3600_000

/**
 * Runs Electron's own installer for the checkout at `root`, if the binary is missing and could be shown. A failure is
 * told in one line and not tried again for a day, so that a closed network does not delay every start.
 */
export function fetchElectronBinary(root: string, say: (line: string) => void, limitMs = DOWNLOAD_LIMIT_MS): void {
  const folder = electronPackage(root)
  if (!folder || electronBinary(root) || !hasDisplay() || process.env.ELECTRON_SKIP_BINARY_DOWNLOAD) return
  const failureMark = join(root, '.cache', 'electron-download-failed')
  const failedAt = statSync(failureMark, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity
  if (Date.now() - failedAt < RETRY_AFTER_MS) return

  say(`Fetching Electron, for ${limitMs / 1000} s at most. To do without it: npm start -- --browser`)
  const { error, stderr } = spawnSync(process.execPath, [join(folder, 'install.js')], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    timeout: limitMs,
    killSignal: 'SIGKILL'
  })
  if (electronBinary(root)) return

  const cause = error ? 'it took too long' : (/^\w*Error\b.*/m.exec(stderr)?.[0] ?? 'its installer failed')
  say(`Electron could not be fetched (${cause}). To try again, with Node 22.12 or later: npx install-electron`)
  mkdirSync(dirname(failureMark), { recursive: true })
  writeFileSync(failureMark, cause)
}
