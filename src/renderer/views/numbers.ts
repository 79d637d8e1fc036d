/** A number of unknown size, kept short: whole ones as they are, and others to about four figures. */
export function shortNumber(value: number): string {
  const size = Math.abs(value)
  if (size >= 1e7 || (size > 0 && size < 1e-3)) return value.toExponential(2)
  return String(size >= 1000 ? Math.round(value) : Number(value.toPrecision(4)))
}

/** The greatest of 1, 2 or 5 times a power of ten that is at most `limit`. */
export function roundAmount(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit))
  return power * ([5, 2].find((digit) => digit * power <= limit) ?? 1)
}
