import { InputError } from '../../../shared/errors'
import { quoted } from './written-points'

const NUMBER = /^[+-]?(?:\d+(?:\.\d*|,\d+)?|[.,]\d+)(?:e[+-]?\d+)?$/i
/** Both a decimal mark and a thousands separator could stand here. */
const TWO_READINGS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/

/** Without what typing and spreadsheets add: full-width digits, typographic minus signs, `'12` and `="12"`. */
function plain(cell: string): string {
  const signs = cell.normalize('NFKC').replace(/[\u2010-\u2015\u2212]/g, '-')
  const bare = signs.trim().replace(/^'(.*?)'?$|^="(.*)"$/, '$1$2')
  if (/^[+-]?\d{1,3}([ '’]\d{3})+([.,]\d*)?$/.test(bare)) return bare.replace(/[ '’]/g, '')
  if (/^[+-]?\d{1,3}(,\d{3})+\.\d+$/.test(bare)) return bare.replaceAll(',', '')
  return /^[+-]?\d{1,3}(\.\d{3})+,\d+$/.test(bare) ? bare.replaceAll('.', '') : bare
}

export function isNumber(cell: string): boolean {
  return NUMBER.test(plain(cell))
}

/**
 * Gives a reader for the coordinates of one table, having seen them all. It takes decimal points and decimal commas.
 * A value such as 1,234 is read only if the other values, or the delimiter, show which mark the file uses.
 */
export function numberReader(cells: readonly string[], delimiter: string): (cell: string, where: string) => number {
  const numbers = cells.map(plain).filter((text) => NUMBER.test(text))
  // Where every value has three decimals, 12.500 settles it: no scan reaches to 12500.
  const fixedDecimals = numbers.every((text) => /[.,]/.test(text))
  const telling = numbers.filter((text) => !TWO_READINGS.test(text) || (fixedDecimals && /\d\d[.,]/.test(text)))
  const marks = ['.', ','].filter((mark) => telling.some((text) => text.includes(mark)))
  if (marks.length === 0) marks.push(delimiter === ';' ? ',' : '.')
  return (cell, where) => {
    const text = plain(cell)
    if (text === '') throw new InputError(`${where} lacks a coordinate. Fill it in, or remove the row.`)
    const value = NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN
    if (!Number.isFinite(value)) {
      throw new InputError(`${where} has ${quoted(cell)} where a coordinate should be. Give a plain number.`)
    }
    if (TWO_READINGS.test(text) && (marks.length > 1 || !text.includes(marks[0]))) {
      throw new InputError(
        `${where} has ${quoted(cell)}, which could be ${value} or ${text.replace(/[.,]/, '')}. ` +
          `Save the file with one kind of decimal mark, no thousands separators, and two or four decimals.`
      )
    }
    return value
  }
}
