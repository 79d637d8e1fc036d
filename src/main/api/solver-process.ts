import type { FromSolver, ToSolver } from '../solver/messages'

/** The solver as a host starts it: a utility process on the desktop, a child process in browser mode. */
export interface SolverProcess {
  send(message: ToSolver): void
  onMessage(listener: (message: FromSolver) => void): void
  onExit(listener: () => void): void
  kill(): void
}
