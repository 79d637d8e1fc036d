import { readScan } from '../../src/main/io/scans/read-scan'
import { gradientMagnitude } from '../../src/shared/distance/gradient'
import { seededRandom } from '../../src/shared/random'
import { axialGrid, voxelCount, type Size3 } from '../../src/shared/volume/grid'
import { valueRange, type Volume, type Voxels } from '../../src/shared/volume/volume'
import { publicScan } from '../frame'
import { mazeWalls } from '../maze'

export type VolumeKind = 'real' | 'noise' | 'smooth' | 'maze'

function fill<T extends Voxels>(voxels: T, size: Size3, value: (i: number, j: number, k: number) => number): T {
  for (let k = 0, offset = 0; k < size[2]; k++) {
    for (let j = 0; j < size[1]; j++) for (let i = 0; i < size[0]; i++) voxels[offset++] = value(i, j, k)
  }
  return voxels
}

/** The gradient magnitude of an abdominal CT: its middle, mirrored where it is too small, so that it keeps its noise. */
async function realGradient(size: Size3): Promise<Voxels | undefined> {
  const path = publicScan('dicom', 'abdomen-jpeg2000')
  if (!path) return undefined
  const { volume } = await readScan([path])
  const edges = gradientMagnitude(volume, valueRange(volume.voxels))
  const [xs, ys, zs] = volume.grid.size.map((length, axis) =>
    Int32Array.from({ length: size[axis] }, (_, index) => {
      const turn = (index + Math.max((length - size[axis]) >> 1, 0)) % (2 * length)
      return Math.min(turn, 2 * length - 1 - turn)
    })
  )
  const [width, height] = volume.grid.size
  return fill(new Float32Array(voxelCount(size)), size, (i, j, k) => edges[xs[i] + width * (ys[j] + height * zs[k])])
}

/** A volume of 1 mm voxels, or `undefined` if it needs a public scan that is missing. */
export async function benchVolume(kind: VolumeKind, size: Size3): Promise<Volume | undefined> {
  const random = seededRandom(1)
  const waves = (i: number, j: number, k: number): number =>
    128 + 40 * (Math.sin(i / 17) + Math.sin(j / 23 + i / 41) + Math.sin(k / 13))
  const voxels = await {
    real: () => realGradient(size),
    noise: () => fill(new Uint8Array(voxelCount(size)), size, () => 256 * random()),
    smooth: () => fill(new Float32Array(voxelCount(size)), size, waves),
    maze: () => Uint16Array.from(mazeWalls(size, 1), (wall) => (wall ? 60_000 : 1))
  }[kind]()
  return voxels && { grid: axialGrid(size), voxels }
}

/** The middle voxel with even indices, which in a maze is in a corridor. */
export function middleVoxel([nx, ny, nz]: Size3): Size3 {
  return [(nx >> 2) * 2, (ny >> 2) * 2, (nz >> 2) * 2]
}
