import { readScan } from '../../src/main/io/scans/read-scan'
import { gradientMagnitude } from '../../src/shared/distance/gradient'
import { seededRandom } from '../../src/shared/random'
import { axialGrid, voxelCount, type Size3 } from '../../src/shared/volume/grid'
import { valueRange, VOXEL_ARRAYS, voxelTypeOf, type Volume, type Voxels } from '../../src/shared/volume/volume'
import { publicScan } from '../frame'
import { mazeWalls } from '../maze'

export type VolumeKind = 'ct' | 'real' | 'noise' | 'maze'

function fill<T extends Voxels>(voxels: T, size: Size3, value: (i: number, j: number, k: number) => number): T {
  for (let k = 0, offset = 0; k < size[2]; k++) {
    for (let j = 0; j < size[1]; j++) for (let i = 0; i < size[0]; i++) voxels[offset++] = value(i, j, k)
  }
  return voxels
}

let abdomen: Promise<Record<'ct' | 'real', Volume> | undefined> | undefined

/** An abdominal CT, and its gradient magnitude. */
async function readAbdomen(): NonNullable<typeof abdomen> {
  const path = publicScan('dicom', 'abdomen-jpeg2000')
  if (!path) return undefined
  const { volume } = await readScan([path])
  return { ct: volume, real: { ...volume, voxels: gradientMagnitude(volume, valueRange(volume.voxels)) } }
}

/** The middle of the abdomen, mirrored where it is too small, so that it keeps its noise. */
async function mirrored(kind: 'ct' | 'real', size: Size3): Promise<Voxels | undefined> {
  const volume = (await (abdomen ??= readAbdomen()))?.[kind]
  if (!volume) return undefined
  const [xs, ys, zs] = volume.grid.size.map((length, axis) =>
    Int32Array.from({ length: size[axis] }, (_, index) => {
      const turn = (index + Math.max((length - size[axis]) >> 1, 0)) % (2 * length)
      return Math.min(turn, 2 * length - 1 - turn)
    })
  )
  const [width, height] = volume.grid.size
  const voxels = new VOXEL_ARRAYS[voxelTypeOf(volume.voxels)](voxelCount(size))
  const area = size[0] * size[1]
  zs.forEach((z, k) => {
    const [first, slice] = [zs.indexOf(z), voxels.subarray(k * area, (k + 1) * area)]
    if (first < k) voxels.copyWithin(k * area, first * area, (first + 1) * area)
    else fill(slice, [size[0], size[1], 1], (i, j) => volume.voxels[xs[i] + width * (ys[j] + height * z)])
  })
  return voxels
}

/** A volume of 1 mm voxels, or `undefined` if it needs a public scan that is missing. */
export async function benchVolume(kind: VolumeKind, size: Size3): Promise<Volume | undefined> {
  const random = seededRandom(1)
  const voxels = await {
    ct: () => mirrored('ct', size),
    real: () => mirrored('real', size),
    noise: () => fill(new Uint8Array(voxelCount(size)), size, () => 256 * random()),
    maze: () => Uint16Array.from(mazeWalls(size, 1), (wall) => (wall ? 60_000 : 1))
  }[kind]()
  return voxels && { grid: axialGrid(size), voxels }
}

/** The middle voxel with even indices, which in a maze is in a corridor. */
export function middleVoxel([nx, ny, nz]: Size3): Size3 {
  return [(nx >> 2) * 2, (ny >> 2) * 2, (nz >> 2) * 2]
}
