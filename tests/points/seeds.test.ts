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

it.each([
  ['5|5|9|', [5, 5, 9, 10], /empty label got its own: 10/],
  ['5.0|NA|9.0|nan', [5, 10, 9, 11], /empty label got its own: 10, 11/],
  ['Vène|VE\u0300NE.|a|A', [1, 1, 2, 3], /1 for Vène, 2 for a, 3 for A/],
  ['|a|a|', [2, 1, 1, 3], /1 for a; each point with an empty label/],
  ['5.000000e+00|+5|"9,0"|2', [5, 5, 9, 2], /^$/]
])('keeps the labels in %s', async (cells, labels, notice) => {
  const seeds = await seedsOf(
    cells
      .split('|')
      .map((cell, n) => `${n},0,0,${cell}`)
      .join('\n')
  )
  expect(seeds.labels).toEqual(labels)
  expect(seeds.notices.join()).toMatch(notice)
})

it.each([
  ['Segment,note', [7, 7], /^$/],
  ['label_id,name', [7, 7], /taken from "label_id".*"name"/],
  ['Region No,id', [7, 7], /^$/],
  ['Gewebe,note', undefined, /no column was read as labels.*Gewebe/]
])('finds the labels under the headings %s, or says that it has not', async (headings, labels, notice) => {
  const seeds = await readSeeds(saved(`i,j,k,${headings}\n0,0,0,7,a\n1,0,0,7,b`), grid)
  expect(seeds.labels).toEqual(labels)
  expect(seeds.notices.join()).toMatch(notice)
})

it('keeps seeds that are finer than the scan, and names a label that is lost', async () => {
  const fine = axialGrid([4, 3, 2], [0.5, 0.5, 0.5], [12.3, 1.3, 0.3])
  const seeds = await readSeeds(await labelVolume({ 0: 5, 1: 6, 23: 9 }, fine), grid)
  expect([[...seeds.voxels], seeds.labels]).toEqual([[5, 6], Float32Array.of(6, 9)])
  expect(seeds.notices.join()).toMatch(/were lost.*: 5\./)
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
