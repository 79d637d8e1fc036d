import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import vtkXMLPolyDataReader from '@kitware/vtk.js/IO/XML/XMLPolyDataReader'
import Papa from 'papaparse'
import { expect, it } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { readPoints } from '../../src/main/io/points/read-points'
import { ROUTE_EXTENSIONS, routeFile } from '../../src/main/io/exports/routes/write-routes'
import { namedRoute } from '../../src/shared/results/results'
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

async function exported(extension: string) {
  const path = join(folder, `routes${extension}`)
  await writeAtomically([routeFile(path, RESULTS)])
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
