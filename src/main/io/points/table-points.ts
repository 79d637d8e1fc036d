import { InputError } from '../../../shared/errors'
import { withoutFormulaGuard } from '../../../shared/text/csv'
import { isNumber, numberReader } from './numbers'
import { namedColumns, systemsIn, unnamedColumns, type Columns } from './table-columns'
import type { Row } from './table-rows'
import { quoted, SPACE_NAMES, unplacedNotices, type WrittenPoint, type WrittenPoints } from './written-points'

const SPREADSHEET_ERROR = /^#(#+|N\/A|[A-Z/0]+[!?])$/
const UNIT = /^[([]?(-|mm|voxels?|pixels?|px|lps|ras)?[)\]]?$/i
const TOTAL = /^(grand )?(total|sum)s?:?$/i

const numbersIn = ({ cells }: Row): number => cells.filter(isNumber).length
const holdsPoint = (row: Row): boolean => numbersIn(row) >= 2

/** A label may start with a hash sign too, as in `#1,10,20,30`, and so do a spreadsheet's errors. */
function isComment(row: Row): boolean {
  const [first] = row.cells
  if (SPREADSHEET_ERROR.test(first) && holdsPoint(row)) return false
  return first.startsWith('#') && numbersIn(row) < 3
}

/** The one coordinate system that the file's several statements agree on. */
function agreed(statements: readonly WrittenPoint['stated'][], where: string): WrittenPoint['stated'] {
  const systems = systemsIn(statements.join(' '))
  if (systems.length <= 1) return systems[0]
  const names = systems.map((system) => SPACE_NAMES[system]).join(' and ')
  throw new InputError(`it names both ${names} for ${where}. Keep only the one that is true.`)
}

/** What a title or a comment says of the coordinates. Units count only after "in": "1 mm slices" says nothing. */
function systemsInTitle({ cells }: Row): WrittenPoint['stated'][] {
  const title = cells.join(' ')
  const phrases = /\b(lps|ras|ijk)\b|(\bin|[(:=]) *(mm|voxels?)\b|\bvoxel (ind|coord)\w+/gi
  return systemsIn(title.replaceAll('_', ' ').match(phrases)?.join(' ') ?? '')
}

/** The points of rows whose columns are known. */
export function pointsInRows(rows: readonly Row[], columns: Columns, delimiter: string): WrittenPoint[] {
  const coordinatesOf = ({ cells }: Row): string[] => columns.coordinates.map((column) => cells[column] ?? '')
  const readNumber = numberReader(rows.flatMap(coordinatesOf), delimiter)
  return rows.map((row) => {
    const where = `line ${row.line}`
    if (row.cells.length > columns.width) {
      throw new InputError(
        `${where} has ${row.cells.length} cells, but the table has ${columns.width} columns. ` +
          `Put labels that hold the separator in quotes. With decimal commas, separate the columns with semicolons.`
      )
    }
    if (!coordinatesOf(row).some(Boolean)) {
      throw new InputError(`${where}, ${quoted(row.cells.join(', '))}, is not a point. Remove it, or start it with #.`)
    }
    const system = row.cells[columns.system ?? -1] ?? ''
    const named = systemsIn(system)
    if (system !== '' && named.length === 0) {
      throw new InputError(`${where} names the coordinate system ${quoted(system)}. Use LPS, RAS or voxel.`)
    }
    return {
      coordinates: coordinatesOf(row).map((cell) => readNumber(cell, where)),
      label: withoutFormulaGuard(row.cells[columns.label ?? -1] ?? ''),
      where,
      stated: agreed([columns.stated, ...named], where)
    }
  })
}

/** Finds a table's columns, and parts its rows into those above the points and the rest, without the headings. */
function layoutOf(rows: readonly Row[]): { columns: Columns; above: Row[]; below: Row[] } {
  const headingRow = rows.findIndex((row) => !holdsPoint(row) && namedColumns(row.cells))
  if (headingRow < 0) {
    const points = rows.filter((row) => holdsPoint(row) && !isComment(row))
    if (points.length === 0) {
      throw new InputError('it has no rows of coordinates. Give one point a row, under the headings x,y,z.')
    }
    const first = rows.indexOf(points[0])
    const columns = unnamedColumns(points.find((row) => numbersIn(row) >= 3) ?? points[0])
    checkRowsAbove(rows.slice(0, first), columns, false)
    return { columns, above: rows.slice(0, first), below: rows.slice(first) }
  }
  const { cells: headings } = rows[headingRow]
  const next = rows.at(headingRow + 1)?.cells
  const units = next?.every((cell) => UNIT.test(cell)) ? next : undefined
  const columns = namedColumns(headings.map((heading, n) => `${heading} ${units?.[n] ?? ''}`.trim())) as Columns
  checkRowsAbove(rows.slice(0, headingRow), columns, true)
  // Files that were joined repeat their headings.
  const isHeadings = ({ cells }: Row): boolean => cells.join().toLowerCase() === headings.join().toLowerCase()
  const below = rows.slice(headingRow + (units ? 2 : 1)).filter((row) => !isHeadings(row))
  return { columns, above: rows.slice(0, headingRow), below }
}

/** The points of a CSV file or a like table, with or without headings, below any titles and comments. */
export function tablePoints(rows: readonly Row[], delimiter: string): WrittenPoints {
  const { columns, above, below } = layoutOf(rows)
  const body = below.filter((row) => !isComment(row))
  const total = body.length > 1 && body[body.length - 1].cells.some((cell) => TOTAL.test(cell)) && body.pop()
  const placed = body.filter(({ cells }) => cells[columns.defined ?? -1] !== '0')
  const stated = agreed(
    [columns.stated, ...[...above, ...below.filter(isComment)].flatMap(systemsInTitle)],
    'its points'
  )
  const commented = rows.filter((row) => isComment(row) && holdsPoint(row))
  const notices = [
    ...unplacedNotices(body.length - placed.length),
    columns.doubt,
    total && `line ${total.line} is a total, and was left out.`,
    commented.length > 0 && `rows that start with # were left out, the first on line ${commented[0].line}.`,
    stated && stated !== columns.stated && `its title or a comment says that its points are in ${SPACE_NAMES[stated]}.`
  ]
  return {
    points: pointsInRows(placed, { ...columns, stated }, delimiter),
    authoritative: false,
    notices: notices.filter((notice) => typeof notice === 'string')
  }
}

/** What stands above the first point is passed over as a title, so it must not be a damaged point or unknown headings. */
function checkRowsAbove(above: readonly Row[], columns: Columns, named: boolean): void {
  for (const row of above.filter((row) => !isComment(row))) {
    const cells = columns.coordinates.map((column) => row.cells[column] ?? '')
    const text = quoted(row.cells.join(', '))
    if (named ? cells.every(isNumber) : cells.some(isNumber)) {
      throw new InputError(`line ${row.line}, ${text}, is neither a title nor a point of the table. Mend or remove it.`)
    }
    if (!named && row === above[above.length - 1] && cells.every(Boolean)) {
      throw new InputError(
        `the headings on line ${row.line}, ${text}, do not say which coordinate is which. ` +
          `Name the columns x,y,z or, to give their system too, i,j,k or l,p,s or r,a,s.`
      )
    }
  }
}
