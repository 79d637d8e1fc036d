import type { SeriesSummary } from '../../../../shared/protocol/scan'
import { studiesIn } from '../../../../shared/text/studies'
import { countOf, describeSize, someOf } from '../../files/limits'

const FOLDED_NUMBERS = 12

export const describeSpacing = (spacingMm: readonly number[]): string =>
  `${spacingMm.map((mm) => Number(mm.toPrecision(4))).join(' x ')} mm`

/** Under each study, a line for each series, starting with the shortest `--series` that picks it out of `all`, and with its UID. */
export function seriesTable(
  listed: readonly SeriesSummary[],
  all: readonly Pick<SeriesSummary, 'number'>[] = listed
): string {
  const cellsOf = ({ id, number, modality, size, spacingMm, description, uid }: SeriesSummary): string[] => {
    const unique = number !== null && number >= 0 && all.filter((other) => other.number === number).length === 1
    return [
      `--series ${unique ? number : id}`,
      modality,
      describeSize(size),
      describeSpacing(spacingMm),
      description,
      unique ? uid : ''
    ]
  }
  const studies = studiesIn(listed)
  const rows = studies.flatMap(({ shown }) => shown.map(cellsOf))
  const widths = [0, 1, 2, 3, 4].map((column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0))
  const line = (row: string[]): string => `  ${row.map((cell, n) => cell.padEnd(widths[n] ?? 0)).join('  ')}`.trimEnd()
  return studies
    .flatMap(({ title, shown, folded }) => {
      const numbers = someOf([...new Set(folded.map(({ id, number }) => String(number ?? id)))], FOLDED_NUMBERS)
      const rest = `  ${countOf(folded.length, 'single picture')} or the like, in series ${numbers}`
      return [...(title ? [title] : []), ...shown.map(cellsOf).map(line), ...(folded.length > 0 ? [rest] : [])]
    })
    .join('\n')
}
