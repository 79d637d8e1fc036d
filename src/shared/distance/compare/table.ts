import type { CompareCase, CompareResult, Measurement } from '../../protocol/compare'
import { STUDY_TITLES } from './choices'
import { caseTitle, FIGURE_NAMES, FIGURES, figureText, methodTitle, rowsOf, studiesIn, trialLabel } from './figures'
import { findingsOf } from './findings'

/** The result for a terminal: a table for each study of each case, with its findings below it. */
export function comparisonText({ cases }: CompareResult): string {
  return cases.flatMap((result) => studiesIn(result).map((study) => section(result, study))).join('\n\n')
}

function section(result: CompareCase, study: Measurement['study']): string {
  const rows = rowsOf(result, study)
  const findings = findingsOf(result, study)
  const header = ['Method', ...FIGURE_NAMES.map((figure) => FIGURES[figure].title), '']
  const body = rows.map((row) => [
    trialLabel(row),
    ...FIGURE_NAMES.map((figure) => figureText(row, figure, result)),
    methodTitle(row.method) + (row.approximate ? ' (approximate)' : '')
  ])
  const table = rows.length > 0 ? aligned([header, ...body]) : []
  return [`${STUDY_TITLES[study]}: ${caseTitle(result, study)}`, ...table, ...findings].join('\n')
}

/** The first and last columns are text, and go to the left. */
function aligned(rows: readonly string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const pad = (cell: string, column: number): string =>
    column === 0 || column === widths.length - 1 ? cell.padEnd(widths[column]) : cell.padStart(widths[column])
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd())
}
