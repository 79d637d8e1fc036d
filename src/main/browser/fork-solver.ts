import { fork, type ChildProcess } from 'node:child_process'
import type { SolverProcess } from '../api/solver-process'
import { builtEntry } from '../paths'

export function forkSolver(): SolverProcess {
  // The solver's stdout joins stderr, since stdout holds the address alone.
  return watchChild(
    fork(builtEntry('solver'), { serialization: 'advanced', execArgv: [], stdio: ['ignore', 2, 2, 'ipc'] })
  )
}

export function watchChild(child: ChildProcess): SolverProcess {
  return {
    // A message to a solver that has just died is lost, and its exit is reported.
    send: (message) => void child.send(message, () => undefined),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.on('exit', listener).on('error', listener),
    kill: () => void child.kill('SIGKILL')
  }
}
