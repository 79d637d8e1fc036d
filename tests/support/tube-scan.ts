import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { axialGrid, fromOffset, voxelCount } from '../../src/shared/volume/grid'

/** Voxels on the tube's axis, 32 mm apart. */
export const TUBE = { start: [16, 16, 4], end: [16, 16, 36], lengthMm: 32 }

/** Writes a small scan of one straight vessel, 8 mm wide, for tests of the window that need it to open at once. */
export async function writeTubeScan(path: string, { lumen = 400, grid = axialGrid([32, 32, 40]) } = {}) {
  const voxels = Int16Array.from({ length: voxelCount(grid.size) }, (_, offset) => {
    const [i, j] = fromOffset(grid.size, offset)
    const inside = Math.min(1, Math.max(0, 4.5 - Math.hypot(i - 16, j - 16)))
    return 20 + inside * lumen + ((offset * 7919) % 13)
  })
  await writeAtomically([volumeFile(path, { grid, voxels }, 'A test tube')])
  return path
}
