import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import vtkXMLPolyDataReader from '@kitware/vtk.js/IO/XML/XMLPolyDataReader'
import Papa from 'papaparse'
import { describe, expect, it } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { readPoints } from '../../src/main/io/points/read-points'
import { ROUTE_EXTENSIONS, routeFile } from '../../src/main/io/exports/routes/write-routes'
import { resultsOfWork } from '../../src/shared/results/from-window'
import { namedRoute } from '../../src/shared/results/results'
import { tableCsv } from '../../src/shared/results/table'
import { warningLines } from '../../src/shared/results/warnings'
import { toCsv } from '../../src/shared/text/csv'
import { axialGrid } from '../../src/shared/volume/grid'
import { scratchFolder } from '../support/folders'
import { line } from './support'

const ROUTES = [
  { name: '=HYPERLINK("a", "é")', colour: '#ff0033', route: line([-5, 2, 3], [0, 0, 1], 3) },
  { name: '</Piece><b>&--> ]]>', route: line([1.125, -2, 0], [0.5, 0, 0], 4) }
]
const PROVENANCE = 'Made with --cost vessel <here> -->'
const RESULTS = {
  provenance: PROVENANCE,
  routes: ROUTES.map(({ route, ...names }) => namedRoute(route, names).route),
  notices: []
}
const POINTS = ROUTES.flatMap(({ name, route }) => route.points.map((position) => ({ position, label: name })))
const folder = scratchFolder()

async function exported(extension: string, results = RESULTS) {
  const path = join(folder, `routes${extension}`)
  await writeAtomically([routeFile(path, results)])
  return { path, text: readFileSync(path, 'utf8') }
}

it.each(ROUTE_EXTENSIONS)('reads %s back as the same points and names', async (extension) => {
  const grid = axialGrid([21, 21, 21], [1, 1, 1], [-10, -10, -10])
  expect(await readPoints((await exported(extension.toUpperCase())).path, grid)).toEqual({
    points: POINTS,
    notices: []
  })
})

it('refuses another extension', () => {
  expect(() => routeFile('routes.stl', RESULTS)).toThrow(/routes.stl.*\.csv/)
})

it('writes JSON with the measures, the coordinate system and the method', async () => {
  expect(JSON.parse((await exported('.json')).text)).toMatchObject({
    coordinateSystem: 'LPS',
    provenance: PROVENANCE,
    routes: [{ lengthMm: 2, minDiameterMm: 4, warnings: ['It leaves the lumen.'] }, { lengthMm: 1.5 }]
  })
})

it('writes CSV with one row a point, in which a formula stays text', async () => {
  const { data } = Papa.parse((await exported('.csv')).text, { header: true, skipEmptyLines: true })
  expect(data).toHaveLength(7)
  expect(data[0]).toMatchObject({
    route: `'${ROUTES[0].name}`,
    x_lps_mm: '-5',
    area_mm2: '12.566371',
    provenance: PROVENANCE
  })
  expect(data[1]).toMatchObject({ along_mm: '1', least_diameter_mm: '', outside_lumen: '1' })
})

it('guards every start of a formula, and no number', () => {
  expect(toCsv([['+1', '-x', '@a', ' =1', 'a;=1', 'a-b', -1.5, NaN, null]])).toBe(
    `'+1,'-x,'@a,' =1,"a;'=1",a-b,-1.5,,\n`
  )
})

it('writes VTP that vtk.js reads, in which markup stays text', async () => {
  const { text } = await exported('.vtp')
  const reader = vtkXMLPolyDataReader.newInstance()
  reader.parseAsArrayBuffer(new TextEncoder().encode(text).buffer)
  const data = reader.getOutputData(0)
  expect([...data.getPoints().getData()]).toEqual(POINTS.flatMap(({ position }) => position))
  expect([...data.getLines().getData()]).toEqual([3, 0, 1, 2, 4, 3, 4, 5, 6])
  expect([...data.getPointData().getScalars().getData()]).toEqual([4, -1, 4, 4, -1, 4, 4])
  const field = (name: string) => data.getFieldData().getArrayByName(name).getData()
  expect(field('SPACE')).toEqual(['LPS'])
  expect(field('RouteNames')[1]).toBe(ROUTES[1].name)
  expect(field('Provenance')).toEqual([PROVENANCE])
  expect(text.match(/--/g)).toHaveLength(2)
})

it("writes Slicer's markups, with no whole number in a position", async () => {
  const { text } = await exported('.mrk.json')
  const document = JSON.parse(text)
  expect(document['@schema']).toMatch(/markups-schema-v1.0.3.json#$/)
  expect(document.markups[0]).toMatchObject({ type: 'Curve', coordinateSystem: 'LPS', display: { color: [1, 0, 0.2] } })
  expect(document.markups[0].controlPoints[0].description).toContain(PROVENANCE)
  expect(text.match(/"position": \[(-?\d+\.\d+(, |\])){3}/g)).toHaveLength(7)
})

describe('doubts, forks and the place of the greatest diameter', () => {
  const plain = line([0, 0, 0], [0, 0, 1], 9)
  const route = {
    ...{ ...plain, outsideLumen: [], maxDiameterMm: 9, maxDiameterAtMm: 7, doubtedMm: 1 },
    stations: plain.stations.map((station, n) => ({ ...station, doubted: n === 2 || n === 3, atFork: n === 5 })),
    doubts: [{ fromMm: 2, toMm: 3, kind: 'doubles-back' }],
    forks: [{ atMm: 5, fromMm: 4.5, toMm: 5.5, point: [0, 0, 5] }]
  }
  const points = [route.points[0], route.points[3]]
  const calipers = { rulers: [{ name: 'Wall', points, route: 'A', atMm: [0, 3], lengthMm: 3 }], angles: [] }
  const results = resultsOfWork({ caseId: 'p1', routes: [{ name: 'A', route }], calipers })
  const rowsOf = (text: string) => Papa.parse(text.trim(), { header: true }).data
  const DOUBT = 'doubles-back 2.0 to 3.0 mm'

  it('are in the JSON and the table, with the rulers', async () => {
    const { doubts, forks } = route
    expect(JSON.parse((await exported('.json', results)).text)).toMatchObject({
      ...{ id: 'p1', routes: [{ doubts, forks, maxDiameterAtMm: 7 }] },
      ...calipers
    })
    expect(rowsOf(tableCsv(results))).toMatchObject([
      { id: 'p1', doubts: DOUBT, forks_at_mm: '5.0', max_diameter_at_mm: '7' },
      { id: 'p1', kind: 'ruler', name: 'Wall', route: 'A', length_mm: '3' }
    ])
  })

  it("are in the CSV, after the first release's columns", async () => {
    const { text } = await exported('.csv', results)
    const released =
      'route,x_lps_mm,y_lps_mm,z_lps_mm,along_mm,least_diameter_mm,greatest_diameter_mm,equivalent_diameter_mm,' +
      'area_mm2,curvature_per_mm,calcium_deg,outside_lumen,warnings,provenance,'
    expect(text.slice(0, released.length)).toBe(released)
    const rows = rowsOf(text)
    expect(rows[0]).toMatchObject({ route_doubts: DOUBT, route_max_diameter_at_mm: '7', route_length_mm: '8' })
    expect(['doubted', 'at_fork'].map((mark) => rows.map((row) => row[mark]).join(''))).toEqual([
      '001100000',
      '000001000'
    ])
  })

  it('are in the VTP and the markups', async () => {
    const { text } = await exported('.vtp', results)
    const array = (name: string) => new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(text)![1].replaceAll(' ', '')
    expect(['Doubted', 'AtFork', 'MaxDiameterAtMm'].map(array)).toEqual(['001100000', '000001000', '7'])
    const { controlPoints } = JSON.parse((await exported('.mrk.json', results)).text).markups[0]
    const said = [2, 5, 7].map((n) => controlPoints[n].description)
    expect(said).toEqual([`In doubt: ${DOUBT}.`, 'Fork 1.', 'Greatest diameter: 9.0 mm.'])
  })
})

it('tells a warning once if many branches share it', () => {
  const branches = [0, 1, 2, 3, 4].map((n) => ({ name: `Branch ${n}`, warnings: [`Thin at ${n}.5 mm.`] }))
  branches[3].warnings.push('Astray.')
  expect(warningLines(branches)).toEqual([
    'Branch 3: Astray.',
    'Branch 0: Thin at 0.5 mm. Likewise: Branch 1, 2, 3, 4.'
  ])
})
