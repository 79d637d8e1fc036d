import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { distance, InputError, read, route, write } from '../../src/main/library/library.entry'
import { packageRoot } from '../../src/main/paths'
import { arcLengths } from '../../src/shared/volume/curve'
import { axialGrid } from '../../src/shared/volume/grid'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { scratchFolder } from '../support/folders'
import { libraryExample } from '../support/library-example'

/** A row of five voxels, 2 mm apart, from x = 10 mm. */
const row = { grid: axialGrid([5, 1, 1], [2, 1, 1], [10, 0, 0]), voxels: Uint8Array.of(1, 3, 5, 3, 1) }

test("the documented example traces the sample's iliacs, and ends by itself", async () => {
  const folder = scratchFolder()
  const phantom = samplePhantom()
  await write(join(folder, 'sample.nii.gz'), { ...phantom.volume, modality: 'CT' })
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(packageRoot, join(folder, 'node_modules', 'greyway'), 'junction')
  writeFileSync(join(folder, 'example.mjs'), libraryExample)

  const printed = execFileSync(process.execPath, ['example.mjs'], { cwd: folder, encoding: 'utf8', timeout: 150_000 })
  const errors = printed
    .trim()
    .split('\n')
    .map((line, n) => Math.abs(parseFloat(line) / arcLengths(phantom.centrelines[n]).at(-1) - 1))
  expect(errors).toHaveLength(2)
  expect(Math.max(...errors)).toBeLessThan(0.02)
  expect(JSON.parse(readFileSync(join(folder, 'iliacs.mrk.json'), 'utf8')).markups).toHaveLength(2)
  expect((await read(join(folder, 'distance.nii.gz'))).grid).toEqual(phantom.volume.grid)
})

test('distances, masks and labels on a volume made by the caller', async () => {
  expect([...(await distance(row, { seeds: [[0, 0, 0]] })).voxels]).toEqual([0, 4, 12, 20, 24])
  const seeds = [
    [-10, 0, 0],
    [-18, 0, 0]
  ]
  const map = await distance(row, { seeds, space: 'ras', mask: Uint8Array.of(1, 1, 0, 1, 1), labels: true })
  expect([...map.voxels]).toEqual([0, 4, Infinity, 4, 0])
  expect([...map.labels!.voxels]).toEqual([1, 1, 0, 2, 2])
  expect([...row.voxels]).toEqual([1, 3, 5, 3, 1])

  const path = join(scratchFolder(), 'map.nrrd')
  await write(path, map)
  expect([...(await read(path)).voxels]).toEqual([0, 4, -1, 4, 0])
})

test('a route takes one end without a list around it', async () => {
  const { routes } = await route(row, { from: [0, 0, 0], to: [4, 0, 0], cost: 'graymat', snap: false })
  expect(routes).toMatchObject([{ cost: 24, lengthMm: expect.closeTo(8) }])
})

test('no result is written over the file that it came from', async () => {
  const path = join(scratchFolder(), 'scan.mha')
  await write(path, row)
  const map = await distance(await read(path), { seeds: [[0, 0, 0]] })
  await expect(write(path, map)).rejects.toThrow(/never overwritten/)
})

const seeds = [[0, 0, 0]]
test.each([
  [() => distance(row, { seeds, maxDistnace: 3 }), /Unrecognized key: "maxDistnace"/],
  [() => distance(row, { seeds: [[0, 0]] }), /seeds/],
  [() => distance(row, { seeds: [[9, 0, 0]] }), /Seed 1 lies outside the volume/],
  [() => distance(row, { seeds, mask: new Uint8Array(4) }), /mask has 4 values and the volume 5/],
  [() => distance({ ...row, voxels: new Uint8Array(6) }, { seeds }), /number of voxels/],
  [() => distance({ ...row, voxels: new Float64Array(5) }, { seeds }), /Float32Array/],
  [() => distance({ ...row, voxels: Float32Array.of(1, NaN, 1, 1, 1) }, { seeds }), /NaN/],
  [() => route(row, { from: [0, 0, 0], to: [] }), /to: /],
  [() => read('no such file.nii'), /no such file\.nii/],
  [() => write('map.txt', row), /extension/]
])('refuses unusable input: %#', async (call, message) => {
  const error = await call().catch((error) => error)
  expect(error).toBeInstanceOf(InputError)
  expect(error.message).toMatch(message)
})
