import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { isPointFile } from '../../src/main/io/points/point-file'
import { readSeeds } from '../../src/main/io/points/read-seeds'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { axialGrid } from '../../src/shared/volume/grid'
import { saved } from './support'

const grid = axialGrid([4, 3, 2], [2, 2, 2], [10, 0, 0])
const seedsOf = (rows: string) => readSeeds(saved(`i,j,k,label\n${rows}`), grid)

async function labelVolume(values: Record<number, number>, on = grid) {
  const path = saved('', 'labels.nrrd')
  await writeAtomically([volumeFile(path, { grid: on, voxels: Object.assign(new Float32Array(24), values) }, '')])
  return path
}

it('keeps whole numbers as labels, groups by name, and otherwise counts', async () => {
  expect(await seedsOf('1,0,0,7\n3,2,1,2')).toMatchObject({
    voxels: Uint32Array.of(1, 23),
    labels: [7, 2],
    notices: []
  })
  expect(await seedsOf('0,0,0,liver\n1,0,0,rest\n2,0,0,liver')).toMatchObject({
    labels: [1, 2, 1],
    notices: [expect.stringContaining('1 for liver, 2 for rest')]
  })
  expect((await seedsOf('0,0,0,0\n1,0,0,1')).notices[0]).toContain('1 for 0, 2 for 1')
  expect((await seedsOf('0,0,0,F-1\n1,0,0,F-2')).labels).toBeUndefined()
})

it('reads a label volume by position', async () => {
  const seeds = { voxels: Uint32Array.of(1, 23), labels: Float32Array.of(5, 300), notices: [] }
  expect(await readSeeds(await labelVolume({ 1: 5, 23: 300 }), grid)).toMatchObject(seeds)
  const shifted = await readSeeds(await labelVolume({ 1: 5 }, { ...grid, originLps: [12, 0, 0] }), grid, 'ras')
  expect([...shifted.voxels]).toEqual([2])
  expect(shifted.notices.join()).toMatch(/resampled.*--space does not apply/)
})

it.each([
  [{}, /marks no voxel/],
  [{ 3: 0.4 }, /not a label volume: it holds the value 0.4/],
  [{ 3: -1000 }, /not a label volume/]
])('refuses the volume %j', async (values, message) => {
  await expect(readSeeds(await labelVolume(values), grid)).rejects.toThrow(message)
})

it('tells point files from volumes by name, and then by content', async () => {
  expect(await isPointFile(saved('', 'A.MRK.JSON'))).toBe(true)
  expect(await isPointFile(saved('1,2,3', 'seeds.dat'))).toBe(true)
  expect(await isPointFile(saved('NRRD0004\ntype: uchar', 'seeds'))).toBe(false)
  expect(await isPointFile(saved(new Uint8Array(400), 'seeds'))).toBe(false)
  expect(await isPointFile(saved('', 'a.seg.nrrd'))).toBe(false)
})

it('names a missing file and a workbook', async () => {
  await expect(readSeeds(join(dirname(saved('')), 'gone.csv'), grid)).rejects.toThrow(/gone.csv: there is no such file/)
  await expect(readSeeds(saved('PK', 'seeds.xlsx'), grid)).rejects.toThrow(/Save the sheet as CSV/)
})
