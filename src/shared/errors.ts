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
