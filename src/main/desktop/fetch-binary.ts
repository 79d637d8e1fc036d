import { spawn } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { electronBinary, electronPackage, hasDisplay } from './electron-binary'

/** A slow line may take as long as it needs. One on which nothing has come for this long is dead. */
const STALL_LIMIT_MS = 60_000
/** Within the stall limit, so that progress is told every five seconds. */
const LOOKS = 12
const RETRY_AFTER_MS = 24 * 3600_000

type Say = (line: string) => void

/**
 * Runs Electron's own installer for the checkout at `root`, if the binary is missing and could be shown. A failure is
 * told in one line and not tried again for a day, so that a closed network does not delay every start.
 */
export async function fetchElectronBinary(root: string, say: Say, stallLimitMs = STALL_LIMIT_MS): Promise<void> {
  const folder = electronPackage(root)
  const declined = process.env.ELECTRON_SKIP_BINARY_DOWNLOAD || process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (!folder || electronBinary(root) || !hasDisplay() || declined) return
  const failureMark = join(root, '.cache', 'electron-download-failed')
  const failedAt = statSync(failureMark, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity
  if (Date.now() - failedAt < RETRY_AFTER_MS) return

  say('Fetching Electron. To do without it: npm start -- --browser')
  const download = join(dirname(failureMark), 'electron-download')
  // An interrupted run may have left these, and the installer would take them for a whole copy.
  for (const path of [join(folder, 'path.txt'), join(folder, 'dist'), download]) remove(path)
  mkdirSync(download, { recursive: true })
  const cause = await runInstaller(folder, download, say, stallLimitMs)
  remove(download)
  if (electronBinary(root)) return

  say(`Electron could not be fetched (${cause}). To try again today, with Node 22.12 or later, delete ${failureMark}`)
  writeFileSync(failureMark, cause)
}

const remove = (path: string): void => rmSync(path, { recursive: true, force: true, maxRetries: 3 })

/** The installer tells nothing through a pipe, so its progress is read off the disk. Gives what may have gone wrong. */
function runInstaller(folder: string, download: string, say: Say, stallLimitMs: number): Promise<string> {
  const env = { ...process.env, ...proxySettings(), TMPDIR: download, TEMP: download, TMP: download }
  const child = spawn(process.execPath, [join(folder, 'install.js')], { env, stdio: ['ignore', 'ignore', 'pipe'] })
  let stderr = ''
  let lastProgress = ''
  let lastBytes = 0
  let idleLooks = 0
  const watch = setInterval(() => {
    const [fetched, unpacked] = [bytesIn(download), bytesIn(join(folder, 'dist'))]
    idleLooks = fetched + unpacked === lastBytes ? idleLooks + 1 : 0
    lastBytes = fetched + unpacked
    if (idleLooks >= LOOKS) child.kill('SIGKILL')
    const progress = `  ${Math.round((unpacked || fetched) / 1e6)} MB ${unpacked ? 'unpacked' : 'fetched'}`
    if (lastBytes > 0 && progress !== lastProgress) say((lastProgress = progress))
  }, stallLimitMs / LOOKS)
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text))
  return new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message))
    child.on('close', () => {
      if (idleLooks >= LOOKS) resolve(`nothing came for ${stallLimitMs / 1000} s`)
      else resolve(/^\w*Error\b.*/m.exec(stderr)?.[0] ?? 'its installer failed')
    })
  }).finally(() => clearInterval(watch))
}

/** The installer heeds the usual variables only when told to, and npm's own proxy not at all. */
function proxySettings(): NodeJS.ProcessEnv {
  const { env } = process
  if (env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY) return { ELECTRON_GET_USE_PROXY: 'true' }
  const proxy = env.npm_config_https_proxy || env.npm_config_proxy
  if (!proxy) return {}
  const exceptions = env.no_proxy || env.NO_PROXY || env.npm_config_noproxy
  return { ELECTRON_GET_USE_PROXY: 'true', HTTPS_PROXY: proxy, HTTP_PROXY: proxy, NO_PROXY: exceptions }
}

function bytesIn(folder: string): number {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    return names.reduce((sum, name) => sum + (statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0), 0)
  } catch {
    // It is not there yet, or has just been moved.
    return 0
  }
}
