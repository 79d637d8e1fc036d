import { basename } from 'node:path'
import { InputError } from '../../../shared/errors'
import type { Grid, PointLps } from '../../../shared/volume/grid'
import { locateVoxel, placeInPatient, type Space } from '../../../shared/volume/locate'
import { decodeText } from './decode-text'
import { fcsvPoints, isFcsv } from './fcsv-points'
import { jsonPoints } from './json-points'
import { readPointBytes } from './point-file'
import { tablePoints } from './table-points'
import { tableRows } from './table-rows'
import { vtpPoints } from './vtp-points'
import { SPACE_NAMES, type WrittenPoint, type WrittenPoints } from './written-points'

export { isPointFile } from './point-file'

export interface ImportedPoints {
  readonly points: { position: PointLps; label: string }[]
  readonly notices: string[]
}

/**
 * Reads a CSV table, Slicer's .mrk.json or .fcsv, or one of Greyway's route exports, whichever the content is.
 * `space` is what the user said of the coordinates, if anything. Every point given back lies inside `grid`.
 */
export async function readPoints(path: string, grid: Grid, space?: Space): Promise<ImportedPoints> {
  const bytes = await readPointBytes(path)
  try {
    const { points, notices } = parsePoints(bytes, grid, space)
    return { points, notices: notices.map((notice) => `${basename(path)}: ${notice}`) }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(`Cannot read points from ${basename(path)}: ${error.message}`)
  }
}

function parsePoints(bytes: Uint8Array, grid: Grid, asked?: Space): ImportedPoints {
  const decoded = decodeText(bytes)
  const written = writtenPoints(decoded.text)
  if (written.points.length === 0) throw new InputError('it holds no points. Place some, and save it again.')
  const notices = new Set([...decoded.notices, ...written.notices])
  const points = written.points.map((point) => {
    const { space, notice } = spaceOf(point, written.authoritative, asked)
    if (notice) notices.add(notice)
    return { position: place(point, grid, space), label: point.label }
  })
  return { points, notices: [...notices] }
}

function writtenPoints(text: string): WrittenPoints {
  const start = text.trimStart()
  if (start === '') throw new InputError('it is empty. Give one point a row, under the headings x,y,z.')
  if (/^(\{|\[\s*[[{\d-])/.test(start) || /"markups"\s*:/.test(start)) return jsonPoints(text)
  if (/^<(\?xml|VTKFile)/i.test(start)) return vtpPoints(start)
  const { rows, delimiter } = tableRows(text)
  return isFcsv(start.slice(0, 4096)) ? fcsvPoints(rows, delimiter) : tablePoints(rows, delimiter)
}

/** Settles between what the file and the user say of the coordinate system. A guess or a conflict is never silent. */
function spaceOf({ stated }: WrittenPoint, authoritative: boolean, asked?: Space): { space: Space; notice?: string } {
  if (stated === undefined) {
    const notice =
      'it names no coordinate system, so it was read as voxel indices. For mm, choose LPS or RAS (--space).'
    return asked ? { space: asked } : { space: 'voxel', notice }
  }
  if (stated === 'mm') {
    if (asked === 'lps' || asked === 'ras') return { space: asked }
    throw new InputError('its points are in mm, but it does not say whether they are LPS or RAS. Choose one (--space).')
  }
  if (asked === undefined || asked === stated) return { space: stated }
  const conflict = `it says that its points are ${SPACE_NAMES[stated]}, but ${SPACE_NAMES[asked]} was chosen (--space).`
  if (authoritative) return { space: stated, notice: `${conflict} They were read as the file says.` }
  throw new InputError(`${conflict} Leave the choice to the file, or correct the file.`)
}

function place({ coordinates, where }: WrittenPoint, grid: Grid, space: Space): PointLps {
  if (coordinates.length < 3 && grid.size[2] > 1) {
    throw new InputError(`${where} has two coordinates, but the scan is a volume. Give three, such as x,y,z.`)
  }
  const [a, b, c = space === 'voxel' ? 0 : grid.originLps[2]] = coordinates
  const position = placeInPatient(grid, [a, b, c], space)
  locateVoxel(grid, position, `${where}, read as ${SPACE_NAMES[space]},`)
  return position
}
