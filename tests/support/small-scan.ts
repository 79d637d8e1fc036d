import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { seededRandom } from '../../src/shared/random'
import { axialGrid, voxelCount, type Size3 } from '../../src/shared/volume/grid'

/** Writes a volume of noise, with 1 mm voxels from the origin, and gives its voxels. */
export async function writeNoiseScan(path: string, size: Size3 = [24, 20, 16], seed = 1) {
  const random = seededRandom(seed)
  const voxels = new Int16Array(voxelCount(size)).map(() => 1 + random() * 255)
  await writeAtomically([volumeFile(path, { grid: axialGrid(size), voxels }, 'noise')])
  return voxels
}
