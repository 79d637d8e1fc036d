/** With the longest suffix, a name then stays within the 255 bytes that every disk allows, in any script. */
const MOST_LETTERS = 50

/** The case ID as the start of a file name that every system accepts. Empty if it has nothing to give. */
export function caseStem(caseId: string): string {
  const words = caseId.normalize().match(/[\p{L}\p{M}\p{N}_.+-]+/gu) ?? []
  const stem = [...words.join('-')].slice(0, MOST_LETTERS).join('')
  // Windows keeps some names for its devices, whatever follows a dot.
  return stem.replace(/^[.-]+|[.-]+$/g, '').replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_')
}

/** "P017-routes.csv". The scan's name is never used, as it may be a patient's. */
export function exportName(caseId: string, what: string, extension: string): string {
  return `${[caseStem(caseId), what].filter(Boolean).join('-')}.${extension}`
}
