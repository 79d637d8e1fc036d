import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { strFromU8, unzipSync } from 'fflate'
import Papa from 'papaparse'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { launchApp } from '../support/app'
import { scratchFolder } from '../support/folders'
import { TUBE, writeTubeScan } from '../support/tube-scan'
import { openFile, scanShown } from '../support/window'
import { button, clickExport, download, routeLengthsMm, savedCase, SMALL_WINDOW, typePoints } from '../support/window'

// The tests follow one another: calipers alone, then a route too, and then a case ID.
const folder = scratchFolder()
const CASE_ID = 'P017 <b>'
let app, page

const exported = (what, format?) => download(page, folder, () => clickExport(page, what, format))
const rowsOf = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data

beforeAll(async () => {
  ;({ page } = app = await launchApp({
    path: await writeTubeScan(join(folder, 'Jane Doe.nii')),
    viewport: SMALL_WINDOW
  }))
  await page.getByText('Click the start').waitFor()
})
afterEach(() => expect(app.pageErrors).toEqual([]))
afterAll(() => app.close())

test('a ruler and an angle are exported with no route', async () => {
  await page.keyboard.press('L')
  await typePoints(page, [4, 4, 20], [7, 8, 20])
  await page.keyboard.press('A')
  await typePoints(page, [20, 4, 20], [28, 4, 20], [28, 12, 20])
  expect(rowsOf(readFileSync(await exported('table'), 'utf8'))).toMatchObject([
    { kind: 'ruler', length_mm: '5' },
    { kind: 'angle', angle_deg: '90' }
  ])
})

test('one action gives the usual set, named by the case ID, with all that was measured and no name of the scan', async () => {
  await page.keyboard.press('R')
  await typePoints(page, TUBE.start, TUBE.end)
  await routeLengthsMm(page)
  await button(page, 'Export').click()
  await page.getByLabel('Case ID', { exact: true }).fill(CASE_ID)
  const path = await download(page, folder, () => button(page, 'Export the usual set').click())
  await button(page, 'Close').click()
  expect(basename(path)).toBe('P017-b-results.zip')
  expect(await page.getByTestId('case-id').innerText()).toBe(CASE_ID)

  const files = unzipSync(readFileSync(path))
  const pictures = [
    'axial',
    'coronal',
    'sagittal',
    '3d',
    'cross-section-Route-1',
    'plot-Route-1',
    'straightened-Route-1'
  ]
  const names = ['report.html', 'table.csv', 'routes.json', 'lumen.stl', ...pictures.map((name) => `${name}.png`)]
  expect(Object.keys(files)).toEqual(expect.arrayContaining(names.map((name) => `P017-b-${name}`)))
  const text = (name) => strFromU8(files[`P017-b-${name}`])
  expect(text('axial.png')).toMatch(/^.PNG/)
  expect(rowsOf(text('table.csv'))).toMatchObject(['route', 'ruler', 'angle'].map((kind) => ({ id: CASE_ID, kind })))
  expect(JSON.parse(text('routes.json'))).toMatchObject({
    id: CASE_ID,
    routes: [{ lengthMm: expect.closeTo(TUBE.lengthMm, 0) }],
    rulers: [{ lengthMm: 5 }],
    angles: [{ degrees: 90 }]
  })
  expect(text('report.html')).toMatch(/<h1>[^<]*P017 &lt;b&gt;[^]*Ruler 1[^]*5\.0[^]*Angle 1[^]*90/)
  for (const [name, bytes] of Object.entries(files)) expect(strFromU8(bytes, true), name).not.toContain('Jane')
})

test('the lumen mask holds the tube, and single files and the case take the ID too', async () => {
  const path = await exported('lumen mask', 'NRRD')
  expect(basename(path)).toBe('P017-b-lumen-mask.nrrd')
  const inside = (await readScan([path])).volume.voxels.reduce((sum, value) => sum + value, 0)
  expect(inside / (Math.PI * 4 ** 2 * TUBE.lengthMm)).toBeCloseTo(1, 0.7)
  expect(basename(await exported('straightened volume'))).toBe('P017-b-straightened-Route-1.nii.gz')
  const picture = await download(page, folder, () => button(page, 'Save a picture of the axial view').click())
  expect(basename(picture)).toBe('P017-b-axial.png')
  expect(basename((await savedCase(page, folder)).path)).toBe('P017-b.greyway')
})

test("a stored plan's stretches, landmark, sheath and corrected outline reach the table and the report", async () => {
  const fixture = (name) => fileURLToPath(new URL(`../fixtures/cases/${name}`, import.meta.url))
  await openFile(page, fixture('version-1/tube.nii.gz'))
  await scanShown(page, 'tube')
  await openFile(page, fixture('version-2/plan.greyway'))
  await page.getByTestId('case-id').getByText('P017', { exact: true }).waitFor()
  const rows = rowsOf(readFileSync(await exported('table'), 'utf8'))
  expect(rows.map(({ kind, name }) => `${kind} ${name}`.trim())).toEqual([
    ...['route', 'stretch', 'stretch Neck', 'landmark Lowest renal'],
    ...['ruler Ruler 1', 'ruler Outer wall', 'angle Angle 1']
  ])
  // The outline was drawn 6 mm wide, in a tube of 8 mm.
  expect([+rows[0].min_diameter_mm, +rows[0].sheath_mm]).toEqual([expect.closeTo(6, 1), 6])
  expect(+rows[0].corrected_mm).toBeGreaterThan(0)
  const report = readFileSync(await exported('report'), 'utf8')
  for (const name of ['Neck', 'Lowest renal', 'Outer wall']) expect(report).toContain(name)
})
