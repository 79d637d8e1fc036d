import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { readScan } from '../../src/main/io/scans/read-scan'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { heapDijkstra } from '../../src/shared/distance/dijkstra'
import { stepLengths } from '../../src/shared/distance/steps'
import { axialGrid, toOffset, toPatient, voxelCount } from '../../src/shared/volume/grid'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'
import { expectSameMap } from './problems'

const folder = scratchFolder()
const [scan, mask] = ['scan.nii', 'mask.nrrd'].map((name) => join(folder, name))
const grid = axialGrid([50, 41, 36], [0.5, 0.75, 2], [-20, 10, -30])
const { size } = grid
const grey = new Int16Array(voxelCount(size)).map((_, voxel) => 1 + ((voxel * 7919) % 251))
const within = new Uint8Array(grey.length).map((_, voxel) => (voxel % size[0] < 30 ? 1 : 0))
const seed = [3, 4, 5] as const
const problem = { size, grey, cost: 'graymat', steps: stepLengths('mm', grid), seeds: [toOffset(size, seed)] } as const
const voxelsIn = async (path) => (await readScan([path])).volume.voxels as Float32Array

beforeAll(() =>
  writeAtomically([
    volumeFile(scan, { grid, voxels: grey }, 'test'),
    volumeFile(mask, { grid, voxels: within }, 'test')
  ])
)

test('it writes the exact distances on the scan’s grid, and prints one JSON object', async () => {
  const out = join(folder, 'plain.nii.gz')
  const { status, stdout } = greyway('distance', scan, out, '--seed', seed.join(), '--threads', '2', '--json')
  expect(status).toBe(0)
  expect(JSON.parse(stdout)).toMatchObject({ solveSeconds: expect.any(Number), algorithm: 'tiles', threads: 2 })
  expect((await readScan([out])).volume.grid).toEqual(grid)
  expectSameMap(await voxelsIn(out), heapDijkstra(problem).distances)
})

test('a seed in RAS, a mask and a limit leave -1 in the unreached voxels, and 0 in their labels', async () => {
  const [out, labels] = ['part.mha', 'labels.nii'].map((name) => join(folder, name))
  const [l, p, s] = toPatient(grid, seed)
  const options = ['--cost=docs', '--steps=3-4-5', '--max-distance=700', '--mask', mask, '--labels', labels]
  expect(greyway('distance', scan, out, `--seed=${[-l, -p, s]}`, '--space=ras', ...options).status).toBe(0)
  const steps = stepLengths('3-4-5', grid)
  const { distances } = heapDijkstra({ ...problem, cost: 'docs', steps, mask: within, maxDistance: 700 })
  const expected = distances.map((distance) => (distance === Infinity ? -1 : distance))
  expectSameMap(await voxelsIn(out), expected)
  expect((await voxelsIn(labels)).every((label, voxel) => label === (expected[voxel] < 0 ? 0 : 1))).toBe(true)
})

test('the header records the grey weight', () => {
  const out = join(folder, 'weighted.nrrd')
  expect(greyway('distance', scan, out, '--seed', seed.join(), '--cost=docs', '--grey-weight=0.25').status).toBe(0)
  expect(readFileSync(out, 'latin1')).toContain('grey weight 0.25')
})

test.each([
  [['--seed', '50,0,0'], 1, /outside the volume/],
  [['--seed', '40,0,0', '--mask', mask], 1, /outside the mask/],
  [['--from-background'], 1, /no background/],
  [[], 2, /one of --seed/],
  [['--seed', '1,1,1', '--from-background'], 2, /only one/],
  [['--seed', '1,1,1', '--threads', '0'], 2, /--threads/],
  [['--seed', '1,1,1', '--cost', 'euclid'], 2, /graymat/],
  [['--seed', '1,1,1', '--grey-weight=-1'], 2, /--grey-weight/],
  [['--from-background', '--cost', 'vessel'], 2, /from seeds/]
])('%j exits with %d, names the cause and leaves no file', (options, code, cause) => {
  const out = join(folder, 'never.nii')
  const { status, stdout, stderr } = greyway('distance', scan, out, ...options)
  expect([status, stdout, existsSync(out)]).toEqual([code, '', false])
  expect(stderr).toMatch(cause)
  expect(stderr).not.toMatch(/\n\s+at /)
})

test('it never overwrites the scan or the mask', () => {
  for (const input of [scan, mask]) {
    const before = readFileSync(input)
    expect(greyway('distance', scan, input, '--seed', '1,1,1', '--mask', mask).status).toBe(1)
    expect(readFileSync(input).equals(before)).toBe(true)
  }
})
