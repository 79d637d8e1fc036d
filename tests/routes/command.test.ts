import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { readScan } from '../../src/main/io/scans/read-scan'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { nearestOnCurve } from '../../src/shared/volume/curve'
import { axialGrid, fromOffset, toPatient, voxelCount } from '../../src/shared/volume/grid'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'

const grid = axialGrid([64, 64, 20], [1, 1, 1], [-32, -32, -10])
const inputs = scratchFolder()
const [scan, mask] = [join(inputs, 'Doe Jane.nrrd'), join(inputs, 'half.nii')]
const ENDS = ['--from', '52,32,10', '--to', '12,32,10']
const HALF_RING_MM = 20 * Math.PI

function filled(value: (x: number, y: number, z: number) => number) {
  const place = (n: number) => [...toPatient(grid, fromOffset(grid.size, n))] as const
  return { grid, voxels: Int16Array.from({ length: voxelCount(grid.size) }, (_, n) => value(...place(n))) }
}

/** A ring of radius 20 mm, 8 mm thick: there are two ways from one side to the other. */
beforeAll(() => {
  const ring = filled((x, y, z) => 20 + 400 * Math.min(Math.max(4.5 - Math.hypot(Math.hypot(x, y) - 20, z), 0), 1))
  return writeAtomically([
    volumeFile(scan, ring, ''),
    volumeFile(
      mask,
      filled((_, y) => Number(y < 6)),
      ''
    )
  ])
})

function routes(...args: string[]) {
  const { status, stdout, stderr } = greyway('route', scan, '--json', ...args)
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout).routes
}
const passes = (route, y: number) => nearestOnCurve(route.points, [0, y, 0]).distanceMm < 1.5

it('gives a route for each end, by way of the via point, and writes every file', async () => {
  const folder = scratchFolder()
  const outputs = ['a.json', 'a.csv', 'a.vtp', 'a.mrk.json'].flatMap((name) => ['--out', join(folder, name)])
  const volumes = ['1.nii', '2.mha'].flatMap((name) => ['--straightened', join(folder, name)])
  const [half, longer] = routes(
    ...ENDS,
    '--to',
    '18,18,10',
    '--via',
    '32,52,10',
    '--stretch',
    '10,40',
    ...outputs,
    ...volumes
  )
  expect(Math.abs(half.lengthMm - HALF_RING_MM)).toBeLessThan(1.5)
  expect(Math.abs(half.minDiameterMm - 8)).toBeLessThan(0.7)
  expect(half).toMatchObject({ cost: expect.any(Number), warnings: [], stretch: { fromMm: 10, lengthMm: 30 } })
  expect([passes(half, 20), passes(longer, 20), longer.lengthMm > half.lengthMm]).toEqual([true, true, true])

  expect(readdirSync(folder)).toHaveLength(6)
  for (const name of readdirSync(folder)) expect(readFileSync(join(folder, name), 'latin1')).not.toContain('Doe')
  const { volume } = await readScan([join(folder, '2.mha')])
  const [side, , slices] = volume.grid.size
  expect(slices).toBe(Math.floor(longer.lengthMm / 0.5) + 1)
  for (let k = 0; k < slices; k++) expect(volume.voxels[(side * side - 1) / 2 + k * side * side]).toBeCloseTo(420, 0)
})

it('reads negative RAS points, and keeps out of a no-go sphere', () => {
  const [route] = routes('--space', 'RAS', '--from=-20,0,0', '--to', '20,0,0', '--no-go', '0,20,0,9')
  expect(route.points[0][0]).toBeCloseTo(20, 0)
  expect(passes(route, 20)).toBe(true)
})

it('keeps within a mask, and takes the lumen and the points as given', () => {
  const [route] = routes('--from', '54,32,10', '--to', '12,32,10', '--mask', mask, '--lumen', '220,900', '--no-snap')
  expect(passes(route, -20)).toBe(true)
  expect(route.lumen).toEqual([220, 900])
  expect(route.points[0]).toEqual([22, 0, 0])
})

it('prints a table, and a notice for an option that has no effect', () => {
  const { stdout, stderr } = greyway('route', scan, ...ENDS, '--grey', 'invert')
  expect(stdout).toMatch(/^Length +6\d\.\d mm$/m)
  expect(stdout).toMatch(/^Least diameter +[78]\.\d mm at \d+ mm$/m)
  expect(stderr).toMatch(/notice: .*grey/i)
})

it.each([
  [['--to', '99,0,0'], 1, /--to 99,0,0 lies outside the volume/],
  [['--stretch', '500,600'], 1, /only 6\d\.\d mm long/],
  [['--out', 'routes.stl'], 1, /\.vtp/],
  [['--out', join(inputs, 'gone', 'a.csv')], 1, /folder does not exist/],
  [['--straightened', scan], 1, /never overwritten/],
  [['--from', '1,2,3'], 2, /--from once/],
  [['--via', '1,2'], 2, /3 numbers/],
  [['--to', '1,2,3', '--straightened', 'a.nii'], 2, /once for each --to/],
  [['--turn', '30'], 2, /only with --straightened/]
])('refuses %j and leaves no file', (args, code, message) => {
  const folder = scratchFolder()
  const { status, stdout, stderr } = greyway('route', scan, ...ENDS, '--out', join(folder, 'a.json'), ...args)
  expect({ status, stdout, files: readdirSync(folder) }).toEqual({ status: code, stdout: '', files: [] })
  expect(stderr).toMatch(message)
})
