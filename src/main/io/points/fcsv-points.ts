import { InputError } from '../../../shared/errors'
import type { Space } from '../../../shared/volume/locate'
import { isNumber } from './numbers'
import { namedColumns } from './table-columns'
import { pointsInRows } from './table-points'
import type { Row } from './table-rows'
import { quoted, unplacedNotices, type WrittenPoints } from './written-points'

const SYSTEMS = new Map<string, Space>([
  ['0', 'ras'],
  ['ras', 'ras'],
  ['1', 'lps'],
  ['lps', 'lps'],
  ['2', 'voxel'],
  ['ijk', 'voxel']
])
const MARKUPS_COLUMNS = 'id,x,y,z,ow,ox,oy,oz,vis,sel,lock,label,desc,associatedNodeID'
const SLICER_3_COLUMNS = 'label,x,y,z,sel,vis'
/** Slicer 5 writes two cells after the named columns. The first is 2 for a point that has been placed. */
const STATUS_COLUMN = 14

export function isFcsv(text: string): boolean {
  return /^\W*#\s*(markups fiducial file|fiducial list file|columns\s*=|coordinatesystem\s*=\s*\d)/im.test(text)
}

/** The points of a 3D Slicer fiducial file: Slicer 3's list, which is RAS, or the markups file of Slicer 4 and 5. */
export function fcsvPoints(rows: readonly Row[], delimiter: string): WrittenPoints {
  const header = rows.filter(({ cells }) => cells[0].startsWith('#')).map(({ cells }) => cells.join(','))
  const values = (key: string): string[] =>
    header.flatMap((line) => new RegExp(`^#[\\s,]*${key}[\\s,]*=[\\s,]*(.*)`, 'i').exec(line)?.[1] ?? [])
  const isSlicer3 = header.some((line) => /fiducial\W+list\W+file/i.test(line))
  const systems = new Set(values('coordinateSystem').map(systemNamed))
  if (systems.size > 1) throw new InputError('it has several CoordinateSystem lines that differ. Split the file.')

  const headings = (values('columns')[0] ?? (isSlicer3 ? SLICER_3_COLUMNS : MARKUPS_COLUMNS)).split(/[,;\t]/)
  const columns = namedColumns(headings)
  if (!columns) throw new InputError('its "# columns" line does not name x, y and z. Save it again from Slicer.')
  const lastHeader = rows.findLastIndex(({ cells }) => cells[0].startsWith('#'))
  const body = rows.filter(({ cells }, n) => !cells[0].startsWith('#') && (n > lastHeader || cells.some(isNumber)))
  const hasStatus = headings.length === STATUS_COLUMN
  const placed = body.filter(({ cells }) => !hasStatus || !/^[013]$/.test(cells[STATUS_COLUMN] ?? ''))
  const stated = [...systems].at(0) ?? (isSlicer3 ? 'ras' : 'mm')

  return {
    points: pointsInRows(placed, { ...columns, stated, width: columns.width + (hasStatus ? 2 : 0) }, delimiter),
    authoritative: stated !== 'mm',
    notices: unplacedNotices(body.length - placed.length)
  }
}

function systemNamed(name: string): Space {
  const system = SYSTEMS.get(name.trim().toLowerCase())
  if (system) return system
  throw new InputError(`its CoordinateSystem is ${quoted(name)}. Slicer writes LPS or RAS there, or 1 or 0 for them.`)
}
