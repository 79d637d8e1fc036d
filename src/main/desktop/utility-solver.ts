import { utilityProcess } from 'electron'
import type { SolverProcess } from '../api/solver-process'
import { builtEntry } from '../paths'

/** Starts the solver as a utility process. Must be called after `ready`. */
export function forkUtilitySolver(): SolverProcess {
  const child = utilityProcess.fork(builtEntry('solver'), [], { serviceName: 'Greyway solver' })
  // A fatal error of V8 would be thrown here without a listener. `exit` follows it, and tells the user.
  child.on('error', (type, location) => console.error(`The solver failed: ${type} at ${location}`))
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.once('exit', () => listener()),
    kill() {
      // Until it has spawned, there is nothing to kill.
      if (!child.kill()) child.once('spawn', () => child.kill())
    }
  }
}
