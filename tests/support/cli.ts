import { spawnSync } from 'node:child_process'
import { builtEntry } from '../../src/main/paths'

/** Runs the built command line to its end. */
export function greyway(...args: string[]) {
  const options = { encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 170_000 } as const
  const { status, stdout, stderr } = spawnSync(process.execPath, [builtEntry('greyway'), ...args], options)
  return { status, stdout, stderr }
}
