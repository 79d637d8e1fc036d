// Finds a Chromium for the tests and the screenshots, and gets one where the machine has none.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { ensureInstalled, root } from '../npm.mjs'

const UNPACKED = join(root, '.cache', 'chromium')
const COMMANDS = ['chromium', 'google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium-browser']
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']

function systemPaths() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': X86 } = process.env
  const within = (folders, names) =>
    names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)))
  if (process.platform === 'darwin') return MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`)
  if (process.platform === 'win32') return within([PROGRAMFILES, X86, LOCALAPPDATA], WINDOWS_PROGRAMS)
  return within(PATH.split(delimiter), COMMANDS).filter((path) => existsSync(path) && answers(path))
}

/** Ubuntu has a `chromium-browser` that only says how to install one. */
function answers(path) {
  try {
    return /\d+\.\d+/.test(execFileSync(path, ['--version'], { encoding: 'utf8', stdio: 'pipe', timeout: 20_000 }))
  } catch {
    return false
  }
}

/** Playwright's launch options for the first Chromium found. GREYWAY_CHROMIUM names one, or is `own` to pass over the system's. */
function findChromium() {
  const setting = process.env.GREYWAY_CHROMIUM || process.env.CHROME_PATH
  if (setting && setting !== 'own') {
    if (existsSync(setting)) return { executablePath: setting }
    throw new Error(`There is no browser at ${setting}. Correct GREYWAY_CHROMIUM or CHROME_PATH, or unset them.`)
  }
  const executablePath = [...(setting ? [] : systemPaths()), chromium.executablePath()].find(existsSync)
  if (executablePath) return { executablePath }
  if (!existsSync(UNPACKED)) return undefined
  const env = { LD_LIBRARY_PATH: join(UNPACKED, 'al2023', 'lib'), FONTCONFIG_FILE: join(UNPACKED, 'fonts.conf') }
  return { executablePath: join(UNPACKED, 'chromium'), env: { ...process.env, ...env } }
}

function installChromium() {
  console.error('Installing a Chromium for the tests')
  const run = (args, env) => execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2], env })
  // The registry's package has only this platform, but needs neither root nor any other server.
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    return run(['node_modules/playwright-core/cli.js', 'install', '--no-shell', 'chromium'], process.env)
  }
  ensureInstalled(join(root, 'scripts', 'browser'))
  const partial = `${UNPACKED}.partial`
  rmSync(partial, { recursive: true, force: true })
  mkdirSync(partial, { recursive: true })
  run(['scripts/browser/unpack.mjs'], { ...process.env, TMPDIR: partial })
  renameSync(partial, UNPACKED)
}

/** Playwright's launch options for a Chromium, which is installed first if need be. */
export function ensureChromium() {
  const found = findChromium()
  if (found) return found
  installChromium()
  return findChromium()
}
