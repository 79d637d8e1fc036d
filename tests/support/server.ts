import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { builtEntry } from '../../src/main/paths'

export interface ServerOptions {
  /** A scan or case to name on the command line. */
  path?: string
  args?: string[]
  /** Give GREYWAY_DATA_DIR to share drafts and recent files between launches. */
  env?: Record<string, string>
}

/** Starts the built command in browser mode, with a data folder of its own. */
export async function launchServer({ path, args = [], env }: ServerOptions = {}) {
  const dataFolder = mkdtempSync(join(tmpdir(), 'greyway-test-'))
  const command = [builtEntry('greyway'), 'open', ...(path ? [path] : []), '--browser', '--no-open', ...args]
  const child = spawn(process.execPath, command, {
    env: { ...process.env, GREYWAY_DATA_DIR: dataFolder, ...env },
    stdio: ['ignore', 'pipe', 'inherit']
  })
  const exited = once(child, 'exit')
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), exited])
  if (typeof url !== 'string') throw new Error(`Browser mode ended with ${url} before it printed its address.`)
  return {
    url,
    /** The solver starts with the first job. */
    solverPid: () => childOf(child.pid!),
    /** SIGKILL stands for a crash. */
    async close(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal)
      await exited
      rmSync(dataFolder, { recursive: true, force: true })
    }
  }
}

function childOf(parent: number) {
  const query = `(Get-CimInstance Win32_Process -Filter "ParentProcessId=${parent} and Name='node.exe'").ProcessId`
  const [program, ...args] = process.platform === 'win32' ? ['powershell', query] : ['pgrep', '-P', String(parent)]
  return parseInt(execFileSync(program, args, { encoding: 'utf8' }))
}
