import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import vtkXMLPolyDataReader from '@kitware/vtk.js/IO/XML/XMLPolyDataReader'
import Papa from 'papaparse'
import { beforeAll, expect, it } from 'vitest'
import { lumenMask, read, report, route, table, tree, write } from '../../src/main/library/library.entry'
import { nearestOnCurve } from '../../src/shared/volume/curve'
import { axialGrid, fromOffset, voxelCount } from '../../src/shared/volume/grid'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'
import { inspect, maskVolumeMm3, readFacets } from '../support/meshes'

/** A trunk 10 mm wide, and a branch of 5 mm that leaves it at 45°, 26 mm from the start. */
// prettier-ignore
const VESSELS = [[5, [[16, 16, 0], [16, 16, 79]]], [2.5, [[16, 16, 30], [46, 16, 60]]]]
const grid = axialGrid([56, 32, 80])
const voxels = Int16Array.from({ length: voxelCount(grid.size) }, (_, n) => {
  const depths = VESSELS.map(([mm, line]) => mm - nearestOnCurve(line, fromOffset(grid.size, n)).distanceMm)
  return 30 + 350 * Math.min(Math.max(Math.max(...depths) + 0.5, 0), 1) + ((n * 7919) % 13)
})
const scan = { grid, voxels, modality: 'CT' }
const from = [16, 16, 4]

const folder = scratchFolder()
const file = (name: string) => join(folder, name)
const text = (name: string) => readFileSync(file(name), 'utf8')
let branches

beforeAll(async () => {
  await write(file('scan.nrrd'), scan)
  const outputs = ['out=a.json', 'out=a.vtp', 'table=a.csv', 'report=a.html', 'surface=a.stl', 'lumen-mask=a.nii']
  const flags = outputs.map((output) => `--${output.replace(/a\..*/, file)}`)
  const { status, stdout, stderr } = greyway('tree', file('scan.nrrd'), `--from=${from}`, '--id=t', '--json', ...flags)
  expect(status, stderr).toBe(0)
  ;({ branches } = JSON.parse(stdout))
})

it('links the branch to its parent in the JSON, the VTP, the table and the report', () => {
  const side = branches.find(({ parent }) => parent !== null)
  expect(side).toMatchObject({ doubts: [], points: expect.any(Array), lengthMm: expect.any(Number) })
  expect(Math.abs(side.takeOffDeg - 45)).toBeLessThan(10)
  expect(JSON.parse(text('a.json')).branches).toEqual(branches)

  const reader = vtkXMLPolyDataReader.newInstance()
  reader.parseAsArrayBuffer(new TextEncoder().encode(text('a.vtp')).buffer)
  const cells = (name: string) => [...reader.getOutputData(0).getCellData().getArrayByName(name).getData()]
  expect(cells('ParentId')).toEqual(branches.map(({ parent }) => parent ?? -1))
  expect(cells('ParentAtMm')[side.id]).toBeCloseTo(side.parentAtMm)

  const { data } = Papa.parse(text('a.csv').trim(), { header: true })
  expect(data[side.id]).toMatchObject({ id: 't', kind: 'branch', parent: `Branch ${side.parent}` })
  expect(text('a.html')).toMatch(new RegExp(`t: Vessel tree report[^]*<td>${side.takeOffDeg.toFixed(0)}°</td>`))
})

it('joins the branches into one closed surface', async () => {
  const { volumeMm3, ...shape } = inspect(readFacets(file('a.stl')))
  expect(shape).toEqual({ badEdges: 0, euler: 2 })
  expect(volumeMm3 / maskVolumeMm3(await read(file('a.nii')))).toBeCloseTo(1, 1)
})

it('gives the same through the library', async () => {
  const grown = await tree(scan, { from, id: 't' })
  await write(file('b.json'), grown)
  await write(file('b.csv'), await table(grown))
  expect(JSON.parse(text('b.json')).branches).toEqual(branches)
  expect(text('b.csv')).toBe(text('a.csv'))
  expect((await lumenMask(scan, grown)).voxels).toEqual((await read(file('a.nii'))).voxels)
  await expect(write(file('c.csv'), await report(scan, grown))).rejects.toThrow(/\.html/)
  const elsewhere = { ...scan, grid: { ...grid, originLps: [500, 0, 0] } }
  await expect(lumenMask(elsewhere, grown)).rejects.toThrow(/volume that it was traced in/)
})

it('measures stretches and a sheath through the library', async () => {
  const asked = { stretches: [{ name: 'tip', fromMm: 45, toMm: 55 }], sheath: { size: 18, unit: 'Fr' } }
  const { routes } = await route(scan, { from, to: [43, 16, 57], ...asked })
  expect(routes[0].stretches).toMatchObject([{ name: 'tip', sheath: { narrowerMm: expect.closeTo(10) } }])
  await expect(route(scan, { auto: true, from })).rejects.toThrow(/with auto.*"from"/)
})
