import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { beforeAll, describe, expect, it } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'
import { inspect, maskVolumeMm3, readFacets } from '../support/meshes'
import { writeTubeScan } from '../support/tube-scan'

const scan = await writeTubeScan(join(scratchFolder(), 'Doe Jane.nii'))
const ENDS = ['--from', '16 16 4', '--to', '16 16 36']
/** It takes in the slices of both ends. */
const TUBE_MM3 = 16 * Math.PI * 33

describe('greyway route, with every output', () => {
  const ID = '=case <7>'
  const folder = scratchFolder()
  const file = (name: string) => join(folder, name)
  const text = (name: string) => readFileSync(file(name), 'utf8')
  const OUTPUTS = {
    '--out': ['a.json', 'a.csv', 'a.vtp', 'a.mrk.json'],
    '--surface': ['lumen.stl', 'lumen.vtp', 'lumen.obj'],
    '--lumen-mask': ['mask.nrrd'],
    '--straightened': ['straight.nrrd'],
    '--table': ['table.csv'],
    '--report': ['report.html']
  }
  beforeAll(() => {
    const outputs = Object.entries(OUTPUTS).flatMap(([flag, names]) => names.flatMap((name) => [flag, file(name)]))
    const asked = ['--stretch', 'neck=2,12', '--stretch', 'a=b=20 90', '--sheath', '27Fr', `--id=${ID}`]
    const { status, stderr } = greyway('route', scan, ...ENDS, ...asked, ...outputs)
    expect(status, stderr).toBe(0)
    expect(stderr).toContain('“a=b” ends there too')
  })

  it('names the case in each file, and the scan in none', () => {
    expect(readdirSync(folder)).toHaveLength(11)
    for (const name of readdirSync(folder)) {
      expect(text(name), name).toMatch(/=case (<7>|&lt;7&gt;)/)
      expect(text(name).replace(/data:[^"]*/g, ''), name).not.toContain('Doe Jane')
    }
  })

  it('has a row in the table for the route and for each stretch', () => {
    const { data } = Papa.parse(text('table.csv'), { header: true, dynamicTyping: true, skipEmptyLines: true })
    const mm = (value: number) => expect.closeTo(value, 0)
    expect(data).toMatchObject([
      { id: `'${ID}`, kind: 'route', length_mm: mm(32), max_diameter_mm: mm(8), narrower_than_sheath_mm: mm(32) },
      { kind: 'stretch', route: 'Route 1', name: 'neck', from_mm: 2, length_mm: 10, doubts: null },
      { kind: 'stretch', name: 'a=b', to_mm: mm(32), max_diameter_at_mm: expect.any(Number) }
    ])
    expect(JSON.parse(text('a.json')).routes[0].stretches).toMatchObject([{ name: 'neck' }, { name: 'a=b' }])
  })

  it("writes the mask on the scan's grid, and one closed surface in each format", async () => {
    const { volume } = await readScan([file('mask.nrrd')])
    expect(volume.grid).toEqual((await readScan([scan])).volume.grid)
    expect(maskVolumeMm3(volume) / TUBE_MM3).toBeCloseTo(1, 1)
    for (const name of OUTPUTS['--surface']) {
      const { volumeMm3, ...shape } = inspect(readFacets(file(name)))
      expect(shape, name).toEqual({ badEdges: 0, euler: 2 })
      expect(volumeMm3 / maskVolumeMm3(volume), name).toBeCloseTo(1, 1)
    }
  })
})

it("says that a paper cost's length is a staircase's, and gives the smoothed one", () => {
  const ends = ['--from', '14,14,4', '--to', '18,17,36', '--cost', 'wdocs']
  const { stdout, stderr } = greyway('route', scan, ...ends)
  expect(stderr).toMatch(/staircase of voxels, longer/)
  const [staircase, smoothed] = [/^Length \(staircase\) +([\d.]+)/m, /^Smoothed length +([\d.]+)/m].map((row) =>
    Number(row.exec(stdout)?.[1])
  )
  expect(smoothed).toBeLessThan(staircase)
  expect(smoothed).toBeGreaterThan(32)
})

it.each([
  [['route', scan, '--auto'], 1, /aorta/],
  [['route', scan, ...ENDS, '--surface', 'a.ply'], 1, /\.stl, \.vtp, \.obj/],
  [['route', scan, ...ENDS, '--auto'], 2, /Leave out --from/],
  [['route', scan, ...ENDS, '--stretch', 'a=1,2', '--stretch', 'a=3,4'], 2, /same name/],
  [['route', scan, '--from', '1,5 2,5 3', '--to', '1,2,3'], 2, /3 numbers/],
  [['tree', scan, '--from', '99,0,0'], 1, /--from 99,0,0 lies outside/],
  [['tree', scan, '--min-diameter', '0'], 2, /above 0/]
])('refuses call %# and leaves no file', (args, code, message) => {
  const folder = scratchFolder()
  const { status, stdout, stderr } = greyway(...args, '--table', join(folder, 'a.csv'))
  expect({ status, stdout, files: readdirSync(folder) }).toEqual({ status: code, stdout: '', files: [] })
  expect(stderr).toMatch(message)
})
