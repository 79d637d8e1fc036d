/** Two such parts and an extension stay within the 255 bytes that every disk allows. */
const MOST_BYTES = 100

/** The case ID as the start of a file name that every system accepts. Empty if it has nothing to give. */
export function caseStem(caseId: string): string {
  const words = caseId.normalize().match(/[\p{L}\p{M}\p{N}_.+-]+/gu) ?? []
  const whole = words.join('-')
  const stem = whole.slice(0, new TextEncoder().encodeInto(whole, new Uint8Array(MOST_BYTES)).read)
  // Windows keeps some names for its devices, whatever follows a dot.
  return stem.replace(/^[.-]+|[.-]+$/g, '').replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_')
}

/** "P017-routes.csv", or with no extension a folder's name. The scan's name is never used, as it may be a patient's. */
export function exportName(caseId: string, what: string, extension: string | null): string {
  return [caseStem(caseId), caseStem(what)].filter(Boolean).join('-') + (extension ? `.${extension}` : '')
}

/** A name from the page, made fit to be one part of a path on any system. It can never lead out of its folder. */
export function harmless(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '_').replace(/[. ]$/, '_')
  return /^(|con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(plain) && !plain.startsWith('.') ? `_${plain}` : plain
}
