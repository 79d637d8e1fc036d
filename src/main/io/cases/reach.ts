import { stat } from 'node:fs/promises'
import { setTimeout as delay } from 'node:timers/promises'

/** A disk answers well within this. A share that is down takes half a minute or more. */
const PATIENCE_MS = 1000

let lastLook: Promise<unknown> = Promise.resolve()

/**
 * Whether the system says, in good time, that nothing is at `path`. A look at a dead share cannot be stopped, and holds
 * one of the four threads that all file work shares. So paths are looked at in turn, and not at all once it is too late.
 */
export async function isGone(path: string): Promise<boolean> {
  let late = false
  const look = lastLook.then(async () => !late && !(await stat(path).catch(() => undefined)))
  lastLook = look
  const answered = new AbortController()
  const gone = await Promise.race([look, delay(PATIENCE_MS, false, { signal: answered.signal })])
  late = true
  answered.abort()
  return gone
}
