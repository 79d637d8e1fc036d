import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { readScan } from '../../src/main/io/scans/read-scan'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { axialGrid, toOffset } from '../../src/shared/volume/grid'
import { launchApp } from '../support/app'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'
import { TUBE, writeTubeScan } from '../support/tube-scan'
import { clickVoxel, dragPoint } from '../support/views'
import {
  SMALL_WINDOW,
  undoAll,
  button,
  choose,
  chooseFiles,
  clickExport,
  download,
  routeLengthsMm,
  savedCase,
  type,
  typePoints
} from '../support/window'

const folder = scratchFolder()
const tube = join(folder, 'tube.nii')
const grid = axialGrid([32, 32, 40])
let app, page

beforeAll(async () => {
  ;({ page } = app = await launchApp({ path: await writeTubeScan(tube), viewport: SMALL_WINDOW }))
  await page.getByText('Click the start').waitFor()
})
beforeEach(async () => {
  await undoAll(page)
  await page.keyboard.press('S')
})
afterEach(() => expect(app.pageErrors).toEqual([]))
afterAll(() => app.close())

const voxelsIn = async (path) => (await readScan([path])).volume.voxels
const exported = (what, format?) => download(page, folder, () => clickExport(page, what, format))
const volumeMl = async () => parseFloat(await page.getByLabel('Volume inside the front').innerText())
const importFile = (path) => chooseFiles(page, () => button(page, 'Import points or labels').click(), path)

test('the window and the command give the same distances, and the front’s volume is its mask’s', async () => {
  await clickVoxel(page, 'axial', TUBE.start)
  await choose(page, 'Spread most easily through', /^Values like/)
  greyway('distance', tube, join(folder, 'command.nii'), '--seed', TUBE.start.join(), '--cost', 'docs')
  const distances = await voxelsIn(await exported('distance volume', 'NRRD'))
  expect(distances).toEqual(await voxelsIn(join(folder, 'command.nii')))

  await button(page, 'Front').click()
  await type(page, 'Distance of the front', 60)
  const before = await volumeMl()
  await page.getByRole('slider', { name: 'Dilation front' }).press('End')
  await expect.poll(volumeMl).toBe(40.96)
  await page.keyboard.press('Control+Z')
  const mask = await voxelsIn(await download(page, folder, () => button(page, 'Export as a mask').click()))
  expect([...mask]).toEqual([...distances].map((distance) => Number(distance <= 60)))
  expect(before).toBeCloseTo(mask.filter(Boolean).length / 1000, 3)
  await button(page, 'Off').click()
})

test('the first map is in mm along the seed’s vessel, and one click fills that and gives its volume', async () => {
  await typePoints(page, TUBE.start)
  const distances = await voxelsIn(await exported('distance volume'))
  expect([distances[toOffset(grid.size, TUBE.end)], distances[0]]).toEqual([expect.closeTo(TUBE.lengthMm, 0), -1])
  await button(page, 'Fill the vessel').click()
  const trueMl = (Math.PI * 4 ** 2 * 40) / 1000
  expect(Math.abs((await volumeMl()) / trueMl - 1)).toBeLessThan(0.2)
  await button(page, 'Off').click()
})

test('two painted groups give the nearest-seed labels', async () => {
  await button(page, 'Brush').click()
  await dragPoint(page, 'axial', [4, 4, 5], [4, 26, 5])
  await page.getByText('No vessel to measure along').waitFor()
  await button(page, 'Spread through like values').click()
  await button(page, 'New group').click()
  await dragPoint(page, 'axial', [28, 4, 30], [28, 26, 30])
  const labels = await voxelsIn(await exported('nearest-seed labels'))
  expect([labels[toOffset(grid.size, [2, 16, 0])], labels[toOffset(grid.size, [30, 16, 39])]]).toEqual([1, 2])
})

test('a label volume gives a group for each label, and a mask bounds the map', async () => {
  const [labels, mask] = [join(folder, 'labels.nrrd'), join(folder, 'mask.nrrd')]
  const blank = () => new Uint8Array(40_960)
  await writeAtomically([
    volumeFile(labels, { grid, voxels: blank().fill(3, 0, 10).fill(7, 2000, 2004) }, ''),
    volumeFile(mask, { grid, voxels: blank().fill(1, 0, 5120) }, '')
  ])
  await choose(page, 'Spread most easily through', /^Anything but edges/)
  await importFile(labels)
  await page.getByText('40,960 voxels in').waitFor()
  expect(await page.getByTestId('group').locator('.detail').allInnerTexts()).toEqual(['10 seeds', '4 seeds'])
  await button(page, /^Expert settings/).click()
  await chooseFiles(page, () => button(page, 'Keep inside a mask…').click(), mask)
  await page.getByText('5,120 voxels in').waitFor()
})

test('points that do not name their coordinates are asked about, and a formula in a label stays text', async () => {
  const label = '=HYPERLINK("x")<img src=x>'
  writeFileSync(
    join(folder, 'points.csv'),
    `label,x,y,z\nstart,-16,-16,4\n"${label.replaceAll('"', '""')}",-16,-16,36\n`
  )
  await page.getByRole('tab', { name: 'Routes' }).click()
  await importFile(join(folder, 'points.csv'))
  await button(page, 'RAS, in mm').click()
  await routeLengthsMm(page)
  expect((await savedCase(page, folder)).work).toMatchObject({
    start: TUBE.start,
    ends: [{ name: label, to: TUBE.end }]
  })
  expect(await page.locator('img[src="x"]').count()).toBe(0)

  const csv = readFileSync(await exported('routes'), 'utf8')
  expect(csv).toContain("'=HYPERLINK")
  expect(csv).not.toMatch(/(^|,)"?=/m)
  const report = readFileSync(await exported('report'), 'utf8')
  expect(report).toContain('&lt;img src=x')
  expect(report).not.toContain('<img src=x')
})

test('routes export in every format, with the straightened volume and a picture', async () => {
  await page.getByRole('tab', { name: 'Routes' }).click()
  await typePoints(page, TUBE.start, TUBE.end)
  await routeLengthsMm(page)
  const read = async (what, format) => readFileSync(await exported(what, format), 'latin1')
  expect(JSON.parse(await read('routes', 'JSON')).routes[0].lengthMm).toBeCloseTo(TUBE.lengthMm, 0)
  expect(JSON.parse(await read('routes', 'Slicer')).markups[0].type).toBe('Curve')
  expect(await read('routes', 'VTK')).toContain('<PolyData>')
  expect(await read('picture', 'Coronal')).toMatch(/^\x89PNG/)
  const straightened = await voxelsIn(await exported('straightened volume'))
  expect(straightened.some((value) => value > 400)).toBe(true)
})
