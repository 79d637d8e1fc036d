import type { Doubt } from '../protocol/route'

/** Doubts in one cell or line, such as `outside-lumen 12.0 to 31.5 mm; doubles-back 80.0 to 95.0 mm`. */
export function describeDoubts(doubts: readonly Doubt[]): string {
  return doubts.map(({ kind, fromMm, toMm }) => `${kind} ${fromMm.toFixed(1)} to ${toMm.toFixed(1)} mm`).join('; ')
}
