import { spawn } from 'node:child_process'
import type { ScanSelection } from '../../shared/protocol/scan'
import { packageRoot } from '../paths'
import { ANNOUNCE_SWITCH, launchArguments, STARTED_LINE } from './command-line'
import { electronBinary, electronPackage, hasDisplay } from './electron-binary'

/** A `reason` is a clause, without a full stop, that says why there is no desktop window. */
export type DesktopOutcome = { ran: true; exitCode: number } | { ran: false; reason: string }

const START_LIMIT_MS = 60_000
const KEPT_OUTPUT = 16_384
const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** What Chromium and the system's loader print when they give up, and what it means. */
const START_FAULTS: readonly (readonly [RegExp, string])[] = [
  [/Running as root without --no-sandbox/, "Electron's sandbox does not run as root"],
  [
    /SUID sandbox helper|No usable sandbox/,
    "this system does not allow Electron's sandbox (docs/install.md has the remedy)"
  ],
  [/Missing X server|cannot open display|Failed to connect to Wayland/, 'Electron cannot reach the display']
]

function explainAbsence(root: string): string {
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return 'ELECTRON_OVERRIDE_DIST_PATH names no folder with Electron in it'
  return electronPackage(root) ? "Electron's binary is not installed" : 'Electron is not installed'
}

function explainFailure(stderr: string, ending: string): string {
  const known = START_FAULTS.find(([pattern]) => pattern.test(stderr))
  if (known) return known[1]
  const library = /error while loading shared libraries: ([^:\s]+)/.exec(stderr)
  if (library) return `Electron needs the system library ${library[1]}`
  const lines = stderr.trim().split(/\r?\n/)
  const telling = lines.find((line) => /FATAL|Error:/.test(line)) ?? lines.at(-1)
  return `Electron failed at start (${telling?.trim().slice(0, 200) || ending})`
}

/**
 * Runs the desktop app until it closes. Where it cannot start, the answer says why, so that the caller can fall back to
 * browser mode. It never downloads anything, and never turns Chromium's sandbox off.
 */
export async function launchDesktop(
  launch: { path?: string; selection: ScanSelection },
  { root = packageRoot, startLimitMs = START_LIMIT_MS } = {}
): Promise<DesktopOutcome> {
  const binary = electronBinary(root)
  if (!binary) return { ran: false, reason: explainAbsence(root) }
  if (!hasDisplay()) return { ran: false, reason: 'there is no display' }
  return runDesktop(binary, [root, ANNOUNCE_SWITCH, ...launchArguments(launch.path, launch.selection)], {
    startLimitMs
  })
}

/** Runs `binary` until it ends, or until `signal` ends it. */
export function runDesktop(
  binary: string,
  args: string[],
  { startLimitMs = START_LIMIT_MS, signal }: { startLimitMs?: number; signal?: AbortSignal }
): Promise<DesktopOutcome> {
  // Terminals inside other Electron apps may set this, which would turn the binary into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const child = spawn(binary, args, { env, stdio: ['ignore', 'pipe', 'pipe'] })
  let stdout = ''
  let stderr = ''
  let started = false
  let interrupted = false

  return new Promise((resolve) => {
    const interrupt = (signal: NodeJS.Signals): void => {
      interrupted = true
      child.kill(signal)
    }
    const finish = (outcome: DesktopOutcome): void => {
      clearTimeout(limit)
      for (const signal of FORWARDED_SIGNALS) process.off(signal, interrupt)
      resolve(outcome)
    }
    const limit = setTimeout(() => {
      child.kill('SIGKILL')
      finish({ ran: false, reason: `Electron showed no window within ${startLimitMs / 1000} s` })
    }, startLimitMs)
    for (const signal of FORWARDED_SIGNALS) process.on(signal, interrupt)
    signal?.addEventListener('abort', () => interrupt('SIGKILL'))

    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      stdout = (stdout + text).slice(-KEPT_OUTPUT)
      started ||= stdout.includes(STARTED_LINE)
      if (started) clearTimeout(limit)
    })
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      if (started) process.stderr.write(text)
      else stderr = (stderr + text).slice(-KEPT_OUTPUT)
    })
    child.on('error', (error) => finish({ ran: false, reason: `Electron could not be run (${error.message})` }))
    child.on('close', (code, signal) => {
      // A second launch hands its file to the running app and ends with 0, without a window of its own.
      if (started || interrupted || code === 0) finish({ ran: true, exitCode: interrupted ? 0 : (code ?? 1) })
      else finish({ ran: false, reason: explainFailure(stderr, signal ?? `exit code ${code}`) })
    })
  })
}
