import type { SeriesSummary } from '../../../../shared/protocol/scan'
import { describeSize } from '../../files/limits'

export const describeSpacing = (spacingMm: readonly number[]): string =>
  `${spacingMm.map((mm) => Number(mm.toPrecision(4))).join(' x ')} mm`

/** A line for each series, starting with the shortest `--series` that picks it out of `all`, and with its UID. */
export function seriesTable(
  listed: readonly SeriesSummary[],
  all: readonly Pick<SeriesSummary, 'number'>[] = listed
): string {
  const rows = listed.map(({ id, number, modality, size, spacingMm, description, uid }) => {
    const unique = number !== null && number >= 0 && all.filter((other) => other.number === number).length === 1
    return [
      `--series ${unique ? number : id}`,
      modality,
      describeSize(size),
      describeSpacing(spacingMm),
      description,
      unique ? uid : ''
    ]
  })
  const widths = [0, 1, 2, 3, 4].map((column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0))
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`.trimEnd())
    .join('\n')
}
