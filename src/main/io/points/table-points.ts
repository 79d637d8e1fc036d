import { InputError } from '../../../shared/errors'
import { withoutFormulaGuard } from '../../../shared/text/csv'
import { isNumber, numberReader } from './numbers'
import { namedColumns, systemsIn, unnamedColumns, type Columns } from './table-columns'
import type { Row } from './table-rows'
import { quoted, SPACE_NAMES, type WrittenPoint, type WrittenPoints } from './written-points'

const holdsPoint = ({ cells }: Row): boolean => cells.filter(isNumber).length >= 2
/** A label may start with a hash sign too, as in `#1,10,20,30`. A point that is commented out has a number there. */
export const isComment = (row: Row): boolean =>
  row.cells[0].startsWith('#') && !(/^#\S/.test(row.cells[0]) && row.cells.slice(1).filter(isNumber).length >= 3)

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

/** The points of a CSV file or a like table, with or without headings, below any titles and comments. */
export function tablePoints(rows: readonly Row[], delimiter: string): WrittenPoints {
  const firstPoint = rows.findIndex((row) => holdsPoint(row) && !isComment(row))
  const headingRow = rows.findIndex((row) => !holdsPoint(row) && namedColumns(row.cells))
  if (firstPoint < 0 && headingRow < 0) {
    throw new InputError('it has no rows of coordinates. Give one point a row, under the headings x,y,z.')
  }
  const columns = (headingRow >= 0 && namedColumns(rows[headingRow].cells)) || unnamedColumns(rows[firstPoint])
  const above = rows.slice(0, headingRow >= 0 ? headingRow : firstPoint)
  checkRowsAbove(above, columns, headingRow >= 0)
  const headings = rows[headingRow]?.cells.join().toLowerCase()
  const below = rows.slice(above.length).filter((row) => row.cells.join().toLowerCase() !== headings)
  const comments = below.filter(isComment)
  const body = below.filter((row) => !isComment(row))
  const placed = body.filter(({ cells }) => cells[columns.defined ?? -1] !== '0')
  const stated = agreed([columns.stated, ...[...above, ...comments].flatMap(systemsInTitle)], 'its points')
  const unplaced = body.length - placed.length
  return {
    points: pointsInRows(placed, { ...columns, stated }, delimiter),
    authoritative: false,
    notices: unplaced > 0 ? [`${unplaced} of its points had not been placed, and were left out.`] : []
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
