import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readPoints } from '../../src/main/io/points/read-points'
import { axialGrid, type Grid } from '../../src/shared/volume/grid'
import type { Space } from '../../src/shared/volume/locate'
import { scratchFolder } from '../support/folders'

/** Voxel i,j,k lies at LPS 2i - 100, 2j - 100, 2k - 100. */
export const GRID = axialGrid([101, 101, 700], [2, 2, 2], [-100, -100, -100])

export const POINTS = [
  { position: [12.5, -30.25, 40], label: 'Aorta' },
  { position: [-8, 3, 1140.75], label: 'Iliaque é' }
]

const folder = scratchFolder()

export function saved(content: string | Uint8Array, name = 'points.csv') {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

export const read = (content: string | Uint8Array, space?: Space, grid: Grid = GRID) =>
  readPoints(saved(content), grid, space)

export const CSV = 'label,x,y,z\nAorta,12.5,-30.25,40\nIliaque é,-8,3,1140.75\n'

export function fcsv(system: string, sign: number, tail = '') {
  return (
    `# Markups fiducial file version = 4.11\n# CoordinateSystem = ${system}\n` +
    '# columns = id,x,y,z,ow,ox,oy,oz,vis,sel,lock,label,desc,associatedNodeID\n' +
    POINTS.map(
      ({ position: [x, y, z], label }, n) => `node_${n},${sign * x},${sign * y},${z},0,0,0,1,1,1,0,${label},,${tail}\n`
    ).join('')
  )
}

export function markups(more: object = {}, factors = [1, 1, 1]) {
  const controlPoints = POINTS.map(({ position, label }) => ({
    label,
    position: position.map((mm, n) => mm * factors[n])
  }))
  return JSON.stringify({ markups: [{ type: 'Fiducial', controlPoints, ...more }] }, null, 1)
}
