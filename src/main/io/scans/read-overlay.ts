import { InputError } from '../../../shared/errors'
import { unmonitored } from '../../../shared/monitor'
import { toIndex, toPatient, type Grid } from '../../../shared/volume/grid'
import { resampleNearest } from '../../../shared/volume/resample'
import type { Vec3 } from '../../../shared/volume/vec3'
import type { Voxels } from '../../../shared/volume/volume'
import { assemble } from './place/assemble'
import { describeSize } from '../files/limits'
import { openImage } from './open-image'

/** Grids whose corners are this near, in voxels, differ only by the rounding in their headers. */
const SAME_PLACE = 0.05

const sameSize = (a: Grid, b: Grid): boolean => a.size.every((count, axis) => count === b.size[axis])

function samePlace(a: Grid, b: Grid): boolean {
  return Array.from({ length: 8 }).every((_, bits) => {
    const [i, j, k] = a.size.map((count, axis) => ((bits >> axis) & 1) * (count - 1))
    const corner: Vec3 = [i, j, k]
    return toIndex(b, toPatient(a, corner)).every((index, axis) => Math.abs(index - corner[axis]) < SAME_PLACE)
  })
}

/** What a script leaves when it saves an array without the scan's header. */
function hasDefaultGeometry({ originLps, spacingMm, axes }: Grid): boolean {
  return originLps.every((mm) => mm === 0) && spacingMm.every((mm, n) => mm === 1 && Math.abs(axes[n][n]) === 1)
}

function markedMm3(voxels: Voxels, { spacingMm }: Grid): number {
  let count = 0
  for (let offset = 0; offset < voxels.length; offset++) if (voxels[offset] !== 0) count++
  return count * spacingMm[0] * spacingMm[1] * spacingMm[2]
}

/**
 * Reads a mask or label volume for a scan's grid. On another grid it is resampled by position, to the nearest voxel,
 * with 0 outside it. Where its place is in doubt, it is refused.
 */
export async function readOnGrid(
  path: string,
  grid: Grid
): Promise<{ voxels: Voxels; notices: string[]; files: string[] }> {
  const image = await openImage([path], {}, unmonitored)
  const { volume, ...scan } = await assemble(image, undefined, 'labels', unmonitored)
  const { name } = image
  const result = (voxels: Voxels, ...more: string[]): Awaited<ReturnType<typeof readOnGrid>> => ({
    voxels,
    notices: [...scan.notices.map((notice) => `${name}: ${notice}`), ...more],
    files: [...scan.files]
  })
  const matching = sameSize(volume.grid, grid)
  if (matching && samePlace(volume.grid, grid)) return result(volume.voxels)
  const remedy = 'Save it with the scan’s geometry.'
  const sizes = `${describeSize(volume.grid.size)} voxels, and the scan has ${describeSize(grid.size)}`
  if (!image.placed) {
    if (matching) return result(volume.voxels, `${name} has the scan's size, and was laid on it voxel by voxel.`)
    throw new InputError(`${name} does not say where it lies in the patient. It has ${sizes}. ${remedy}`)
  }
  if (matching && hasDefaultGeometry(volume.grid)) {
    throw new InputError(
      `${name} has the scan's size, but 1 mm voxels at the origin, so it seems to have lost its geometry. ${remedy}`
    )
  }
  const voxels = resampleNearest(volume, grid)
  const before = markedMm3(volume.voxels, volume.grid)
  const share = before > 0 ? markedMm3(voxels, grid) / before : 1
  if (share === 0) {
    throw new InputError(
      `${name} is on another grid, and nothing that it marks falls on a voxel of the scan. It has ${sizes}. ` +
        `Check that it belongs to this scan. ${remedy}`
    )
  }
  const lost = share < 0.9 ? ` Only about ${Math.ceil(share * 100)}% of what it marks falls on the scan.` : ''
  return result(voxels, `${name} is on another grid, and was resampled to the scan's by nearest voxel.${lost}`)
}

/** As `readOnGrid`, with 1 wherever the file is not 0. */
export async function readMask(
  path: string,
  grid: Grid,
  _segment?: string
): Promise<{ mask: Uint8Array; notices: string[]; files: string[] }> {
  const { voxels, notices, files } = await readOnGrid(path, grid)
  const mask = voxels instanceof Uint8Array ? voxels : new Uint8Array(voxels.length)
  for (let offset = 0; offset < voxels.length; offset++) mask[offset] = voxels[offset] === 0 ? 0 : 1
  return { mask, notices, files }
}
