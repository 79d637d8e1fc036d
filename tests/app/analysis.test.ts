import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Locator, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { fromOffset, toPatient, voxelCount, type Grid } from '../../src/shared/volume/grid'
import { launchApp } from '../support/app'
import { scratchFolder } from '../support/folders'
import { clickPoint, decodePng, hasHueOf, nextFrames, readout } from '../support/views'
import { button, chooseFiles, clickExport, download, routeLengthsMm, type } from '../support/window'

/** Left-handed and anisotropic. The vessel runs down the z axis, from 60 to -60. */
// prettier-ignore
const grid: Grid = { size: [41, 51, 131], spacingMm: [0.75, 0.6, 1], originLps: [-15, -15, -65], axes: [[0, 1, 0], [1, 0, 0], [0, 0, 1]] }
const NARROWEST_MM = 80
const NAME = '=1+1<img src=x>'

/** 1 on the wall: an ellipse of 12 by 8 mm, long from right front to left back, and half that at z = -20. */
function wallShare(x: number, y: number, z: number) {
  const size = 1 - 0.5 * Math.exp(-(((z + 20) / 6) ** 2))
  return Math.hypot((0.8 * x + 0.6 * y) / 6, (0.8 * y - 0.6 * x) / 4) / size
}

/** Two rods tell the sides apart: one at the left front, and one at the left that ends at z = 30. */
function valueAt(x: number, y: number, z: number) {
  if (Math.hypot(x - 6, y + 6) < 1.5 || (z > 30 && Math.hypot(x - 9, y) < 1.5)) return 600
  return 20 + 400 * Math.min(Math.max(0.5 + 4 * (1 - wallShare(x, y, z)), 0), 1)
}

const folder = scratchFolder()
let app: Awaited<ReturnType<typeof launchApp>>
let page: Page

async function importPoints(rows: string) {
  const path = join(folder, 'points.csv')
  writeFileSync(path, `l,p,s,label\n${rows}`)
  await chooseFiles(page, () => button(page, 'Import points or labels').click(), path)
}

beforeAll(async () => {
  const path = join(folder, 'Doe Jane.nrrd')
  const place = (n: number) => toPatient(grid, fromOffset(grid.size, n))
  const voxels = Int16Array.from({ length: voxelCount(grid.size) }, (_, n) => valueAt(...place(n)))
  await writeAtomically([volumeFile(path, { grid, voxels }, '')])
  app = await launchApp({ path })
  page = app.page
  await importPoints(`0,0,60\n0,0,-60,${NAME}`)
  await routeLengthsMm(page)
})
afterAll(async () => {
  await app.close()
  expect(app.pageErrors).toEqual([])
})

const part = (name: string) => page.locator(`[data-test="${name}"]`)
const plotTrack = () => page.getByRole('slider', { name: 'Place in the plot' })
const placeMm = async () => Number(await plotTrack().getAttribute('aria-valuenow'))
const measure = async (name: string) => parseFloat(await page.locator(`[data-measure="${name}"] .value`).innerText())
const isBright = (rgb: number[]) => Math.min(...rgb) > 128

async function pictureOf(canvas: Locator) {
  await nextFrames(page)
  const url = await canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL())
  return { ...(await decodePng(page, Buffer.from(url.split(',')[1], 'base64'))), box: (await canvas.boundingBox())! }
}

async function clickAt(target: Locator, across: number, down = 0.5) {
  const { x, y, width, height } = (await target.boundingBox())!
  await page.mouse.click(x + across * width, y + down * height)
}

/** The straightened view, read at mm along the route and mm above it. */
async function straightened() {
  const picture = await pictureOf(part('straightened'))
  const scale = picture.width / (await routeLengthsMm(page))[0]
  const shows = (alongMm: number, upMm: number) =>
    isBright(picture.at([alongMm * scale, picture.height / 2 - upMm * scale]))
  return { ...picture, scale, shows }
}

it('links the plot and the crosshair both ways, and goes to the narrowest place in one click', async () => {
  await clickAt(plotTrack(), 0.25)
  expect(Math.abs((await placeMm()) - 30)).toBeLessThan(1)
  expect((await readout(page)).voxel).toEqual([20, 25, 95])
  await button(page, 'Go to narrowest').click()
  expect(Math.abs((await placeMm()) - NARROWEST_MM)).toBeLessThan(1.1)
  expect(Math.abs((await readout(page)).voxel[2] - 45)).toBeLessThan(1.1)
  expect(Math.abs((await measure('minDiameterMm')) - 4)).toBeLessThan(0.5)
  await button(page, 'Look').click()
  await clickPoint(page, 'coronal', [0, 0, 10])
  expect(Math.abs((await placeMm()) - 50)).toBeLessThan(1.1)
})

it('draws the section as an axial slice, with the outline on the wall', async () => {
  await clickAt(plotTrack(), 0.4)
  const section = await pictureOf(part('section'))
  const middle = section.width / 2
  const outline = section.where(hasHueOf('#2fe0a8')).map(([x, y]) => [x - middle, y - middle])
  expect(outline.length).toBeGreaterThan(200)
  const scale = (Math.max(...outline.map(([x, y]) => Math.hypot(x, y))) - 0.7) / 6
  for (const [x, y] of outline) expect(Math.abs(wallShare(x / scale, y / scale, 12) - 1)).toBeLessThan(0.1)
  const shows = (x: number, y: number) => isBright(section.at([middle + x * scale, middle + y * scale]))
  expect([shows(6, -6), shows(-6, -6), shows(6, 6), shows(-6, 6)]).toEqual([true, false, false, false])
  // Just inside and just outside the outline.
  expect([shows(0, 3.7), shows(0, 5.2), shows(-4.3, 0), shows(-5.9, 0)]).toEqual([true, false, true, false])
})

it('lines the straightened view up with the plot, seen from the front', async () => {
  const view = await straightened()
  expect([view.shows(15, 9), view.shows(15, -9), view.shows(45, 9)]).toEqual([true, false, false])
  expect([view.shows(60, 3.8), view.shows(NARROWEST_MM, 3.8), view.shows(100, 3.8)]).toEqual([true, false, true])
  expect(await page.locator('.straightened .letters span').allInnerTexts()).toEqual(['L', 'R'])

  const plot = await pictureOf(part('profile').locator('canvas'))
  const least = plot.where(hasHueOf('#f0e442'))
  const bottom = Math.max(...least.map(([, y]) => y))
  const dip = least.filter(([, y]) => y > bottom - 3).map(([x]) => plot.box.x + x)
  const dipX = (Math.min(...dip) + Math.max(...dip)) / 2
  expect(Math.abs((dipX - view.box.x) / view.scale - NARROWEST_MM)).toBeLessThan(1)
})

it('turns the straightened view to where the section is pressed', async () => {
  await clickAt(part('section'), 0.8, 0.2)
  const view = await straightened()
  expect([view.shows(60, 8.5), view.shows(60, -8.5)]).toEqual([true, false])
  expect((await page.locator('.straightened .letters span').allInnerTexts())[0]).toMatch(/^(LA|AL)$/)
})

it('measures a stretch, defines each measure, and exports both as text', async () => {
  await type(page, 'Measure to', 50)
  expect(await measure('lengthMm')).toBe(50)
  expect(Math.abs((await measure('minDiameterMm')) - 8)).toBeLessThan(0.5)
  await button(page, 'Definitions').click()
  expect(await part('measures').innerText()).toContain('Length divided by chord')

  const exported = async (format: string) =>
    readFileSync(await download(page, folder, () => clickExport(page, 'routes', format)), 'utf8')
  const { routes, provenance } = JSON.parse(await exported('JSON'))
  expect(routes[0]).toMatchObject({ name: NAME, stretch: { fromMm: 0, toMm: 50 } })
  expect(provenance).toMatch(/from \(0.00 0.00 60.00\) to \(0.00 0.00 -60.00\) in LPS mm: cost vessel/)
  expect((await exported('CSV')).split('\n')[1].split(',')[0]).toBe(`'${NAME}`)
})

it('prints the report’s first sheet on one page, with many routes and warnings, and with markup as text', async () => {
  const strays = [-12, -8, -4, 4, 8].map((y) => `-13,${y},0,${'A long name '.repeat(9)}${y}`)
  await importPoints(strays.join('\n'))
  await routeLengthsMm(page, 6)
  await type(page, 'Measure to', 30)
  const path = await download(page, folder, () => clickExport(page, 'report'))
  expect(readFileSync(path, 'utf8').replace(/data:[^"]*/g, '')).not.toContain('Doe')

  const report = await page.context().newPage()
  await report.goto(pathToFileURL(path).href)
  expect(await report.locator('h2').first().innerText()).toBe(NAME)
  expect(await report.locator('img:not([src^="data:"])').count()).toBe(0)
  expect(await report.locator('img').count()).toBe(7)
  expect(await report.locator('main').innerText()).toMatch(/Other routes[^]*Warnings.*outside the lumen/)
  await report.emulateMedia({ media: 'print' })
  const overflow = (main: HTMLElement) => [main.scrollWidth - main.clientWidth, main.scrollHeight - main.clientHeight]
  expect(await report.locator('main').evaluate(overflow)).toEqual([0, 0])
  expect(await report.locator('section').innerText()).toMatch(/All routes and stretches[^]*All warnings/)
  await report.locator('section').evaluate((section) => section.remove())
  for (const format of ['A4', 'Letter']) {
    expect((await report.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1)
  }
})
