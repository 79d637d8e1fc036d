import { InputError } from '../../../../shared/errors'
import { toIndex, toPatient, type Grid } from '../../../../shared/volume/grid'
import { resampleNearest } from '../../../../shared/volume/resample'
import { subtract, type Vec3 } from '../../../../shared/volume/vec3'
import type { Volume, Voxels } from '../../../../shared/volume/volume'
import { describeSize, someOf } from '../../files/limits'
import type { StoredImage } from '../stored-image'
import { labelsIn } from './values'

export type Use = 'mask' | 'seeds'

/** Grids whose corners are this near, in voxels, differ only by the rounding in their headers. */
const SAME_PLACE = 0.05
const LABELS_LISTED = 12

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

function hasNear(voxels: Voxels, [width, height, depth]: Grid['size'], [x, y, z]: Vec3, label: number): boolean {
  for (let k = Math.max(z - 1, 0); k <= Math.min(z + 1, depth - 1); k++) {
    for (let j = Math.max(y - 1, 0); j <= Math.min(y + 1, height - 1); j++) {
      for (let i = Math.max(x - 1, 0); i <= Math.min(x + 1, width - 1); i++) {
        if (voxels[i + width * (j + height * k)] === label) return true
      }
    }
  }
  return false
}

/** Seeds finer than the scan can fall between its voxels. Each with none of its label near goes to the voxel it lies in. */
function restoreSeeds({ grid: from, voxels: source }: Volume, grid: Grid, voxels: Voxels): void {
  const indexAt = (i: number, j: number, k: number): Vec3 => toIndex(grid, toPatient(from, [i, j, k]))
  const [di, dj, dk] = subtract(indexAt(1, 0, 0), indexAt(0, 0, 0))
  const [width, height, depth] = grid.size
  const lost = new Map<number, number>()
  for (let row = 0, offset = 0; offset < source.length; row++) {
    const start = indexAt(0, row % from.size[1], Math.floor(row / from.size[1]))
    for (let i = 0; i < from.size[0]; i++, offset++) {
      const label = source[offset]
      if (label === 0) continue
      const x = Math.round(start[0] + i * di)
      const y = Math.round(start[1] + i * dj)
      const z = Math.round(start[2] + i * dk)
      if (x < 0 || y < 0 || z < 0 || x >= width || y >= height || z >= depth) continue
      const target = x + width * (y + height * z)
      if (voxels[target] === 0 && !hasNear(voxels, grid.size, [x, y, z], label)) lost.set(target, label)
    }
  }
  for (const [target, label] of lost) voxels[target] = label
}

/** Puts labels on a scan's grid: by position, to the nearest voxel, with 0 outside them. Refuses a place in doubt. */
export function fitToGrid(
  { name, placed }: StoredImage,
  volume: Volume,
  grid: Grid,
  use: Use
): { voxels: Voxels; notices: string[] } {
  const matching = sameSize(volume.grid, grid)
  if (matching && samePlace(volume.grid, grid)) return { voxels: volume.voxels, notices: [] }
  const remedy = 'Save it with the scan’s geometry.'
  const sizes = `${describeSize(volume.grid.size)} voxels, and the scan has ${describeSize(grid.size)}`
  if (!placed) {
    if (matching)
      return { voxels: volume.voxels, notices: [`${name} has the scan's size, and was laid on it voxel by voxel.`] }
    throw new InputError(`${name} does not say where it lies in the patient. It has ${sizes}. ${remedy}`)
  }
  if (matching && hasDefaultGeometry(volume.grid)) {
    throw new InputError(
      `${name} has the scan's size, but 1 mm voxels at the origin, so it seems to have lost its geometry. ${remedy}`
    )
  }
  const voxels = resampleNearest(volume, grid)
  if (use === 'seeds') restoreSeeds(volume, grid, voxels)
  const before = markedMm3(volume.voxels, volume.grid)
  const share = before > 0 ? markedMm3(voxels, grid) / before : 1
  if (share === 0) {
    throw new InputError(
      `${name} is on another grid, and nothing that it marks falls on a voxel of the scan. It has ${sizes}. ` +
        `Check that it belongs to this scan. ${remedy}`
    )
  }
  const part = share < 0.9 ? ` Only about ${Math.ceil(share * 100)}% of what it marks falls on the scan.` : ''
  const notices = [`${name} is on another grid, and was resampled to the scan's by nearest voxel.${part}`]
  const kept = use === 'seeds' ? labelsIn(voxels) : undefined
  const lost = kept ? [...labelsIn(volume.voxels)].filter((label) => !kept.has(label)) : []
  if (lost.length > 0) {
    const labels = someOf(lost.map(String), LABELS_LISTED)
    notices.push(
      `These labels of ${name} were lost, as they lie outside the scan or share a voxel with another: ${labels}.`
    )
  }
  return { voxels, notices }
}
