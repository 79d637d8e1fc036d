import { expect, test } from 'vitest'
import { distance, read, route } from '../../src/main/library/library.entry'
import { nearestVoxel, toIndex, toOffset } from '../../src/shared/volume/grid'
import { sharedPath } from '../support/folders'
import { readCases } from '../vessel/real-cases'

// A threshold floods the skeleton in both CTs: 585 and 864 ml.
test.each([
  ['iliac-cta/right-iliac', 150],
  ['chest/ascending-to-descending-short', 550],
  ['brain-tof/right-ica-to-aca', 5]
])('the vessel cost gives the length of %s, and fills under %d ml', async (id, mostMl) => {
  const { scan: name, from, to } = readCases(sharedPath('angiograms')).find((one) => one.id === id)!
  const scan = await read(sharedPath('angiograms', name))
  const { grid, voxels } = await distance(scan, { seeds: [from], cost: 'vessel' })
  const [{ points, lengthMm }] = (await route(scan, { from, to })).routes
  const atEnd = voxels[toOffset(grid.size, nearestVoxel(toIndex(grid, points.at(-1)!)))]
  expect(Math.abs(atEnd / lengthMm - 1)).toBeLessThan(0.03)
  const voxelMl = grid.spacingMm.reduce((a, b) => a * b) / 1000
  expect(voxels.reduce((count, mm) => count + Number(mm < Infinity), 0) * voxelMl).toBeLessThan(mostMl)
})
