import Papa from 'papaparse'
import { InputError } from '../../../shared/errors'
import { isNumber } from './numbers'

export interface Row {
  /** Counted from 1. */
  readonly line: number
  /** Trimmed, and without empty cells at the end. */
  readonly cells: readonly string[]
  readonly brokenQuote: boolean
}

/** In the order that settles a tie: in `1,5;2,5` the commas are decimal marks. */
const DELIMITERS = ['\t', ';', '|', ' ', ',']
const SAMPLE_CHARACTERS = 65_536

function split(text: string, delimiter: string): Row[] {
  // The parser sees a quotation mark only at the very start of a cell.
  const gap = delimiter === '\t' ? ' ' : ' \\t'
  const source =
    delimiter === ' '
      ? text.replace(/[ \t\u00a0]+/g, ' ').replace(/^ |(?<=^ ?#) /gm, '')
      : text.replace(new RegExp(`(^|[${delimiter}])[${gap}]*((?:"[^"]*")+)`, 'gm'), '$1$2')
  const { data, errors } = Papa.parse<string[]>(source, { delimiter, newline: '\n' })
  const broken = new Set(errors.map((error) => error.row))
  let line = 1
  return data.flatMap((raw, n) => {
    const cells = raw.map((cell) => cell.trim())
    const row = { line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1), brokenQuote: broken.has(n) }
    line += raw.join('').split('\n').length
    return row.cells.length > 0 ? [row] : []
  })
}

/** How much rows look like points. A title may hold numbers too, so later lines count for more. */
function score(rows: readonly Row[]): number {
  return rows.reduce((sum, { cells, line }) => {
    const count = Math.min(cells.filter(isNumber).length, 3)
    return count >= 2 ? sum + count * line : sum
  }, 0)
}

/** Splits a table into its rows that are not empty. The delimiter is the one that best gives rows of numbers. */
export function tableRows(text: string): { rows: Row[]; delimiter: string } {
  const declared = /^"?sep=(.)"?[,;\t ]*$/im.exec(text.slice(0, 200))
  const table = declared ? text.replace(declared[0], '') : text
  const scores = DELIMITERS.map((delimiter) => score(split(table.slice(0, SAMPLE_CHARACTERS), delimiter)))
  const best = Math.max(...scores)
  const delimiter = best > 0 ? DELIMITERS[scores.indexOf(best)] : ','
  const rows = split(table, delimiter)
  const broken = rows.find((row) => row.brokenQuote)
  if (broken) throw new InputError(`line ${broken.line} has a quotation mark that is not closed. Close or remove it.`)
  return { rows, delimiter }
}
