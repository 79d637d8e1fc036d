/** A path, or a word with an extension that starts with a letter, so that "2.5" and "5/6" are left alone. */
const FILE_NAME = /[^\s"(]*(?:\\|\/(?=[^\s/]*\/)|[\p{L}\d]\.[a-z][a-z\d]{1,4}\b)(?:[^\s")]*[^\s").,:;])?/giu

/** Text without the given names, or anything else that looks like a file's name: files are often named for patients. */
export function withoutNames(text: string, names: readonly (string | undefined)[]): string {
  const known = names.flatMap((name) => name || []).sort((a, b) => b.length - a.length)
  const patterns = known.map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
  return patterns
    .reduce((rest, name) => rest.replace(new RegExp(`(?<![\\p{L}\\d])${name}(?![\\p{L}\\d])`, 'gu'), '[file]'), text)
    .replace(FILE_NAME, '[file]')
}
