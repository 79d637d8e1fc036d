import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { readMask, readOnGrid } from '../../src/main/io/scans/read-overlay'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { cropGrid } from '../../src/shared/volume/crop'
import { axialGrid, toPatient, type Grid } from '../../src/shared/volume/grid'
import { scale } from '../../src/shared/volume/vec3'
import { scratchFolder } from '../support/folders'
import { expectNotice, saved } from './checks'
import { fieldOn, GRID, nifti, VALUES } from './image-files'

async function labelsOn(grid: Grid) {
  const path = join(scratchFolder(), 'labels.nii')
  await writeAtomically([volumeFile(path, { grid, voxels: fieldOn(grid) }, '')])
  return path
}
const [i, j, k] = GRID.axes

test('labels on the scan’s grid are taken as they are', async () => {
  expect(await readOnGrid(saved('a.nii', nifti()), GRID)).toMatchObject({ voxels: VALUES, notices: [] })
})

test.each<[string, Partial<Grid>]>([
  ['flipped', { originLps: toPatient(GRID, [4, 0, 0]), axes: [scale(i, -1), j, k] }],
  ['transposed', { size: [4, 5, 3], spacingMm: [5, 2.5, 2], axes: [j, i, k] }],
  ['finer', { size: [9, 7, 5], spacingMm: [1.25, 2.5, 1] }],
  ['larger', { size: [8, 8, 8], originLps: toPatient(GRID, [-1, -2, -3]) }]
])('labels on a %s grid are resampled by position', async (_, changes) => {
  const read = await readOnGrid(await labelsOn({ ...GRID, ...changes }), GRID)
  expect(read.voxels).toEqual(VALUES)
  expectNotice(read, /another grid/)
})

test('a mask of a part is 0 outside it', async () => {
  const { mask } = await readMask(await labelsOn(cropGrid(GRID, [[1, 3], [1, 2], [0, 1]])), GRID) // prettier-ignore
  expect([...mask.keys()].filter((offset) => mask[offset] === 1)).toEqual([6, 7])
})

test('a mask without a place is laid on the scan only if it has its size', async () => {
  const path = saved('a.nii', nifti({ codes: [0, 0] }))
  expectNotice(await readOnGrid(path, GRID), /voxel by voxel/)
  await expect(readOnGrid(path, { ...GRID, size: [4, 5, 3] })).rejects.toThrow(/does not say where/)
})

test('a mask that lies elsewhere, or has lost its geometry, is refused', async () => {
  await expect(readMask(await labelsOn({ ...GRID, originLps: [500, 0, 0] }), GRID)).rejects.toThrow(
    /nothing that it marks/
  )
  await expect(readMask(await labelsOn(axialGrid(GRID.size)), GRID)).rejects.toThrow(/lost its geometry/)
})
