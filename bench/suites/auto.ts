// The aorta and the tree with no points, beside a full transform of the same volume.
import { readScan } from '../../src/main/io/scans/read-scan'
import { DistanceTransformer } from '../../src/main/engine/transform'
import { distanceSettingsSchema } from '../../src/shared/protocol/settings'
import { perAxis } from '../../src/shared/vessel/shape/cells'
import { voxelCount, type Size3 } from '../../src/shared/volume/grid'
import { interpolate } from '../../src/shared/volume/interpolate'
import { locateVoxel } from '../../src/shared/volume/locate'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import type { Volume } from '../../src/shared/volume/volume'
import { autoRoutes, treeOf } from '../../tests/vessel/automatic'
import { figure, medianSeconds, printTable, progress, publicScan, type Suite } from '../frame'

/** The same field of view in so many voxels. */
function enlarged(volume: Volume, size: Size3): Volume {
  const [di, dj, dk] = perAxis((axis) => (volume.grid.size[axis] - 1) / (size[axis] - 1))
  const voxels = new Int16Array(voxelCount(size))
  for (let k = 0, offset = 0; k < size[2]; k++) {
    for (let j = 0; j < size[1]; j++)
      for (let i = 0; i < size[0]; i++) voxels[offset++] = interpolate(volume, i * di, j * dj, k * dk)
  }
  const spacingMm = perAxis((axis) => volume.grid.spacingMm[axis] * [di, dj, dk][axis])
  return { grid: { ...volume.grid, size, spacingMm }, voxels }
}

async function rowOf(name: string, volume: Volume): Promise<(string | number)[]> {
  progress(name)
  const scan = { volume, modality: 'CT' } as const
  const { from, branches } = treeOf(scan)
  const request = {
    seeds: { voxels: [locateVoxel(volume.grid, from, 'The start')] },
    settings: distanceSettingsSchema.parse({})
  }
  const whole = await medianSeconds(1, () => {
    const transformer = new DistanceTransformer(volume)
    transformer.compute(request)
    transformer.close()
  })
  const auto = await medianSeconds(1, () => autoRoutes(scan))
  const tree = await medianSeconds(1, () => treeOf(scan))
  return [name, ...[whole, auto, auto / whole, tree, tree / whole].map((value) => figure(value, 2)), branches.length]
}

const suite: Suite = async ({ quick }) => {
  const size: Size3 = quick ? [256, 256, 300] : [512, 512, 600]
  const rows = [await rowOf('the sample', enlarged(samplePhantom().volume, size))]
  for (const name of ['iliac-cta', 'chest']) {
    const path = publicScan('..', 'angiograms', `${name}.nii.gz`)
    if (path) rows.push(await rowOf(name, enlarged((await readScan([path])).volume, size)))
  }
  await printTable(
    `With no points, at ${size.join('x')}`,
    ['scan', 'GRAYMAT, s', '`--auto`, s', 'in transforms', 'tree, s', 'in transforms', 'branches'],
    rows
  )
}

export default suite
