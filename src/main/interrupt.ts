const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/**
 * Runs `cleanUp` if Ctrl+C or a scheduler ends the process, which then ends as it would have. A program that handles
 * those signals itself is left alone. Gives a function that stops the watch.
 */
export function beforeInterrupt(cleanUp: () => void): () => void {
  const watched = SIGNALS.filter((signal) => process.listenerCount(signal) === 0)
  const stop = (): void => watched.forEach((signal) => process.off(signal, interrupted))
  function interrupted(signal: NodeJS.Signals): void {
    stop()
    try {
      cleanUp()
    } finally {
      process.kill(process.pid, signal)
    }
  }
  for (const signal of watched) process.on(signal, interrupted)
  return stop
}
