import { basename } from 'node:path'
import { InputError } from '../../../shared/errors'
import type { Grid } from '../../../shared/volume/grid'
import { locateVoxel, type Space } from '../../../shared/volume/locate'
import { readOnGrid } from '../scans/read-overlay'
import { isPointFile } from './point-file'
import { readPoints } from './read-points'
import { isLabel, labelsFor } from './seed-labels'

export interface Seeds {
  /** Offsets in the scan's voxel array. */
  readonly voxels: Uint32Array
  /** A whole number above 0 for each seed. Absent when the seeds simply count from 1. */
  readonly labels?: ArrayLike<number>
  readonly notices: string[]
  /** Every file that was read, so that no export overwrites one. */
  readonly files: string[]
}

/**
 * Reads seeds from a point file (see `readPoints`), or from a label volume or segmentation, where each voxel that is
 * not 0 is one. `segment` keeps to some of those.
 */
export async function readSeeds(path: string, grid: Grid, space?: Space, segment?: string): Promise<Seeds> {
  if (!(await isPointFile(path))) return volumeSeeds(path, grid, space, segment)
  const { points, notices } = await readPoints(path, grid, space)
  const voxels = Uint32Array.from(points, ({ position }) => locateVoxel(grid, position, 'A seed'))
  const { labels, notice } = labelsFor(points.map(({ label }) => label))
  if (notice) notices.push(`${basename(path)}: ${notice}`)
  return { voxels, labels, notices, files: [path] }
}

async function volumeSeeds(path: string, grid: Grid, space?: Space, segment?: string): Promise<Seeds> {
  const { voxels: values, notices, files } = await readOnGrid(path, grid, segment)
  const name = basename(path)
  let count = 0
  for (let offset = 0; offset < values.length; offset++) {
    if (values[offset] === 0) continue
    if (!isLabel(values[offset])) {
      throw new InputError(
        `${name} is not a label volume: it holds the value ${Number(values[offset].toPrecision(6))}. ` +
          `Give 0 for the background and whole numbers from 1 for the seeds.`
      )
    }
    count++
  }
  if (count === 0) throw new InputError(`${name} marks no voxel of the scan. Give the seeds values above 0.`)
  const voxels = new Uint32Array(count)
  const labels = values.slice(0, count)
  for (let offset = 0, n = 0; n < count; offset++) {
    if (values[offset] === 0) continue
    voxels[n] = offset
    labels[n++] = values[offset]
  }
  const remarks = [
    ...(space ? [`${name} is a label volume, so its own header places it, and --space does not apply to it.`] : []),
    ...(count > values.length / 2 ? [`${name} makes most voxels seeds. Check that its background is 0.`] : [])
  ]
  return { voxels, labels, notices: [...notices, ...remarks], files }
}
