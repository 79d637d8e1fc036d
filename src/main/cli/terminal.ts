import type { Monitor } from '../../shared/monitor'

const BAR_WIDTH = 24
const REDRAW_MS = 100
let barShown = false

/** Text from files is shown with its control characters made harmless, so that it cannot steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')
}

function clearBar(): void {
  if (barShown) process.stderr.write('\r\x1b[K')
  barShown = false
}

function printLine(stream: NodeJS.WriteStream, text: string): void {
  clearBar()
  stream.write(`${printable(text)}\n`)
}

export const printText = (text: string): void => printLine(process.stdout, text)
export const printJson = (value: unknown): void => printText(JSON.stringify(value))
export const printError = (message: string): void => printLine(process.stderr, `error: ${message}`)

export function printNotices(notices: readonly string[]): void {
  for (const notice of notices) printLine(process.stderr, `notice: ${notice}`)
}

/** Draws a progress bar on stderr, if that is a terminal. */
export function terminalMonitor(): Monitor {
  let drawnAt = performance.now()
  process.once('exit', clearBar)
  return {
    progress(stage, fraction) {
      if (!process.stderr.isTTY || performance.now() - drawnAt < REDRAW_MS) return
      drawnAt = performance.now()
      const done = Math.min(Math.max(fraction, 0), 1)
      const bar = '#'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '-')
      const line = `[${bar}] ${(done * 100).toFixed(0).padStart(3)}% ${printable(stage)}`
      // A line that wrapped could not be drawn over.
      process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`)
      barShown = true
    }
  }
}
