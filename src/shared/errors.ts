/** Input that cannot be used. The message names the cause and the remedy, and is shown to the user as it is. */
export class InputError extends Error {
  override name = 'InputError'
}

/** The user stopped the work. */
export class Cancelled extends Error {
  override name = 'Cancelled'
  constructor() {
    super('Cancelled.')
  }
}

/** The text of anything thrown. WebAssembly libraries throw bare numbers, too. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** What to tell the user of anything thrown. */
export function explain(error: unknown): string {
  if (error instanceof InputError) return error.message
  const message = messageOf(error)
  if (/allocation failed|out of memory|could not allocate/i.test(message)) {
    return 'There is not enough memory for this. Close other programs, or open a part of the scan (--crop).'
  }
  return `Greyway could not finish: ${message}`
}
