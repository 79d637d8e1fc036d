/** Null, undefined and numbers that are not finite become empty cells. */
export type CsvCell = string | number | boolean | null | undefined

/** What makes a spreadsheet take a cell for a formula, in its full-width forms too. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/
/** The same after a semicolon or a tab, where a spreadsheet set to those separators starts a new cell. */
const INNER_FORMULA_START = /([;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g

/**
 * A table as CSV (RFC 4180, with line feeds). Text that a spreadsheet would run as a formula gets an apostrophe in
 * front. Numbers are never changed, so pass negative values as numbers and not as text.
 */
export function toCsv(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((row) => `${row.map(cellText).join(',')}\n`).join('')
}

function cellText(cell: CsvCell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : ''
  const text = String(cell ?? '').replace(INNER_FORMULA_START, "$1'")
  const inert = FORMULA_START.test(text) ? `'${text}` : text
  return /[",;\t\r\n]|^[\s#]|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert
}

/** A cell's text without the apostrophes that `toCsv` adds. */
export function withoutFormulaGuard(cell: string): string {
  return cell.replace(/(^|[;\t\r\n])'(?=[\s"]*[=+\-@＝＋－＠])/g, '$1')
}
