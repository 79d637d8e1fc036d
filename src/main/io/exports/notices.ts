import { basename } from 'node:path'
import { withoutNames } from '../../../shared/text/anonymise'

/** Notices as an export may hold them: without the given files or series, which are often named for a patient. */
export function exportable(notices: readonly string[], sources: readonly (string | undefined)[]): string[] {
  const names = sources.flatMap((source) => (source ? [source, basename(source)] : []))
  // A folder given as "." has no name to hide.
  const telling = names.filter((name) => /\p{L}|\d{3}/u.test(name))
  return notices.map((notice) => withoutNames(notice, telling))
}
