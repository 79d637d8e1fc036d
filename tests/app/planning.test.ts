import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { encode } from 'fast-png'
import type { Locator, Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { lineOfSight, pixelsApart, toPixel } from '../../src/renderer/views/geometry/camera'
import { SHEATH_COLOUR } from '../../src/renderer/work/colours'
import { axialGrid, toPatient } from '../../src/shared/volume/grid'
import { launchApp } from '../support/app'
import { seriousFindings } from '../support/axe'
import { scratchFolder } from '../support/folders'
import { cameraOf, clickPoint, decodePng, dragPoint, hasHueOf, nextFrames, scrollTo, viewOf } from '../support/views'
import {
  button,
  dialog,
  download,
  openFile,
  routeLengthsMm,
  savedCase,
  scanShown,
  type,
  typePoints
} from '../support/window'
import { volumeOf } from '../vessel/variants'

const grid = axialGrid([65, 65, 111], [0.5, 0.5, 1], [-16, -16, -55])
/** Thin rods beside the vessel, to measure between. The angle at the last is 2 atan(8 / 7.5). */
const RODS = [[-8, 0], [8, 0], [0, -7.5]] // prettier-ignore

/** A vessel of 10 mm along the z axis, half as wide at z = -10. */
function valueAt(x: number, y: number, z: number) {
  const radiusMm = 5 - 2.5 * Math.exp(-(((z + 10) / 6) ** 2))
  const rods = RODS.reduce((sum, [a, b]) => sum + 480 * Math.exp(-((x - a) ** 2 + (y - b) ** 2) / 0.8), 0)
  return -20 + rods + 400 / (1 + Math.exp((Math.hypot(x, y) - radiusMm) / 0.25))
}

const folder = scratchFolder()
let app: Awaited<ReturnType<typeof launchApp>>
let page: Page

beforeAll(async () => {
  const path = join(folder, 'stenosis.nrrd')
  const volume = volumeOf(grid, (i, j, k) => valueAt(...toPatient(grid, [i, j, k])))
  await writeAtomically([volumeFile(path, volume, '', { modality: 'CT' })])
  ;({ page } = app = await launchApp({ path }))
  await page.getByText('Click the start').waitFor()
})
afterAll(async () => {
  await app.close()
  expect(app.pageErrors).toEqual([])
})

const part = (name: string) => page.locator(`[data-test="${name}"]`)
const track = () => page.getByRole('slider', { name: 'Place in the plot' })
const measure = async (name: string) => parseFloat(await page.locator(`[data-measure="${name}"] .value`).innerText())
const details = (kind: string) => page.getByTestId(kind).locator('.detail').allInnerTexts()
const near = (value: number, within: number) => ({
  asymmetricMatch: (seen: number) => Math.abs(seen - value) <= within
})

async function placeIn(target: Locator, across: number, down = 0.5): Promise<[number, number]> {
  const { x, y, width, height } = (await target.boundingBox())!
  return [x + across * width, y + down * height]
}
const goTo = async (alongMm: number) =>
  page.mouse.click(...(await placeIn(track(), alongMm / (await routeLengthsMm(page))[0])))

async function pictureOf(canvas: Locator) {
  await nextFrames(page)
  const url = await canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL())
  return decodePng(page, Buffer.from(url.split(',')[1], 'base64'))
}

/** The place on the page of the middle of what is bright in a part of a picture, which is given in shares. */
async function rodIn(canvas: Locator, within: (across: number, down: number) => boolean) {
  const { width, height, where, at } = await pictureOf(canvas)
  const pixels = where((rgb) => Math.min(...rgb) > 110).filter(([x, y]) => within(x / width, y / height))
  const mean = (axis: number) =>
    pixels.reduce((sum, pixel) => sum + pixel[axis] * (at(pixel)[0] - 110), 0) /
    pixels.reduce((sum, pixel) => sum + at(pixel)[0] - 110, 0)
  return placeIn(canvas, mean(0) / width, mean(1) / height)
}

/** Has the page note where each view last wrote each text. */
const watchTexts = () =>
  page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype
    CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
      const { width } = this.measureText(text)
      const left = x - ({ right: width, center: width / 2 }[this.textAlign] ?? 0)
      this.canvas.texts = { ...this.canvas.texts, [text]: [left, y - 7, left + width, y + 7] }
      fillText.call(this, text, x, y)
    }
  })
const textsIn = (view: Locator): Promise<Record<string, number[]>> =>
  view.evaluate((element) => Object.assign({}, ...[...element.querySelectorAll('canvas')].map(({ texts }) => texts)))

test('neither the first click nor the first route moves a view', async () => {
  await watchTexts()
  const ids = ['axial', 'coronal', 'sagittal', 'volume'] as const
  const views = () =>
    Promise.all(ids.map(async (id) => [await viewOf(page, id).boundingBox(), await cameraOf(page, id)]))
  await scrollTo(page, 'axial', [0, 0, -50])
  const before = await views()
  await clickPoint(page, 'coronal', [0, 0, 50])
  await page.getByText('Click the end').waitFor()
  expect(await views()).toEqual(before)
  await clickPoint(page, 'axial', [0, 0, -50])
  expect(await routeLengthsMm(page)).toEqual([near(100, 0.6)])
  await part('section').waitFor()
  expect(await views()).toEqual(before)
  await page.keyboard.press('Escape')
})

test('the legend makes way for a route’s end', async () => {
  const legend = async () => (await nextFrames(page), (await textsIn(viewOf(page, 'volume')))['Least diameter'])
  const endAt = async () => toPixel(await cameraOf(page, 'volume'), [0, 0, -50])
  const [left, top, right, bottom] = await legend()
  const [x, y] = await endAt()
  const start = await placeIn(viewOf(page, 'volume'), 0.1, 0.4)
  await page.mouse.move(...start)
  await page.mouse.down({ button: 'middle' })
  await page.mouse.move(start[0] + (left + right) / 2 - x, start[1] + (top + bottom) / 2 - y, { steps: 3 })
  await page.mouse.up({ button: 'middle' })
  const moved = await legend()
  expect(pixelsApart(await endAt(), [(left + right) / 2, (top + bottom) / 2])).toBeLessThan(3)
  expect(pixelsApart(await endAt(), [(moved[0] + moved[2]) / 2, (moved[1] + moved[3]) / 2])).toBeGreaterThan(50)
  await button(page, 'Fit the 3D view').click()
})

test('the stenosis is right to 5 points, against a reference that can be dragged', async () => {
  expect([await measure('stenosisByDiameter'), await measure('stenosisByArea')]).toEqual([near(50, 5), near(75, 5)])
  await page.mouse.move(...(await placeIn(part('reference'), 0.5)))
  await page.mouse.down()
  await page.mouse.move(...(await placeIn(track(), 0.55)), { steps: 2 })
  await page.mouse.up()
  // 5 mm from the narrowest place, the vessel is 7.5 mm wide.
  expect([await measure('referenceDiameterMm'), await measure('stenosisByDiameter')]).toEqual([
    near(7.5, 0.5),
    near(33, 5)
  ])
  await button(page, 'Reset it').click()
  expect(await measure('stenosisByDiameter')).toEqual(near(50, 5))
})

test('a sheath gets a line on the plot, and the length that is narrower', async () => {
  await button(page, 'Sheath').click()
  await type(page, 'Sheath’s outer size', 22.5)
  await button(page, 'mm').click()
  expect(await page.locator('[data-measure="narrowerMm"] th').innerText()).toBe('Narrower than 7.5 mm')
  await button(page, /^Sheath/).click()
  expect(await measure('narrowerMm')).toEqual(near(12 * Math.sqrt(Math.LN2), 1))
  expect((await pictureOf(part('plot-marks'))).where(hasHueOf(SHEATH_COLOUR)).length).toBeGreaterThan(200)
})

test('calipers are right to 0.1 mm in the section, the straightened and the curved view', async () => {
  await goTo(25)
  await button(page, 'Curved').click()
  await button(page, 'Enlarge the route views').click()
  await button(page, 'See more around the vessel').click()
  const fieldMm = Number(await part('section').getAttribute('data-field-mm'))
  const rods = []
  for (const [a, b] of RODS) {
    rods.push(
      await rodIn(part('section'), (x, y) => Math.hypot((x - 0.5) * fieldMm - a, (y - 0.5) * fieldMm - b) < 1.3)
    )
  }
  await button(page, 'Caliper').click()
  for (const rod of rods.slice(0, 2)) await page.mouse.click(...rod)
  for (const [id, across] of [
    ['straightened', 0.35],
    ['curved', 0.65]
  ] as const) {
    // prettier-ignore
    const { width, height } = (await part(id).boundingBox())!
    const scale = Math.min(width / 100, height / fieldMm)
    const rodOn = (side: number) =>
      rodIn(part(id), (x, y) => Math.abs(x - across) < 0.01 && Math.abs((side * (y - 0.5) * height) / scale - 8) < 2)
    const [above, below] = [await rodOn(-1), await rodOn(1)]
    await page.mouse.move(...above)
    await page.mouse.down()
    await page.mouse.move(...below, { steps: 2 })
    await page.mouse.up()
  }
  await button(page, 'Angle').click()
  for (const n of [0, 2, 1]) await page.mouse.click(...rods[n])

  const { rulers } = (await savedCase(page, folder)).work
  const errorsMm = rulers.map(({ from, to }) => Math.hypot(...from.map((mm, axis) => mm - to[axis])) - 16)
  expect(errorsMm).toEqual([near(0, 0.1), near(0, 0.1), near(0, 0.1)])
  expect((await details('caliper')).map(parseFloat)).toEqual([
    ...errorsMm.map((mm) => near(16 + mm, 0.051)),
    near(93.7, 1)
  ])
})

test('rulers and angles are listed by themselves, and not under Seeds', async () => {
  await page.getByRole('tab', { name: 'Distance' }).click()
  expect(await page.getByRole('list', { name: 'Rulers and angles' }).getByRole('listitem').count()).toBe(4)
  expect(
    await page
      .locator('section', { has: page.getByRole('heading', { name: 'Seeds' }) })
      .getByRole('listitem')
      .count()
  ).toBe(0)
  await page.getByRole('tab', { name: 'Routes' }).click()
})

test('a ruler and an angle are as right in a slice', async () => {
  const [left, right, front] = RODS.map(([x, y]) => [x, y, 20] as const)
  await page.keyboard.press('L')
  await dragPoint(page, 'axial', [-8, 0, 35], [8, 0, 35])
  await button(page, 'Measure an angle').click()
  for (const point of [left, front, right]) await clickPoint(page, 'axial', point)
  expect((await details('caliper')).map(parseFloat).slice(3)).toEqual([near(16, 0.1), near(93.7, 1), near(93.7, 1)])
})

test('an outline drawn by hand is measured, and marked as such', async () => {
  await goTo(85)
  await button(page, 'Outline').click()
  const share = 7 / Number(await part('section').getAttribute('data-field-mm'))
  const { x, y, width } = (await part('section').boundingBox())!
  for (let n = 0; n <= 12; n++) {
    const [right, down] = [Math.cos, Math.sin].map((side) => width * (0.5 + share * side((n * Math.PI) / 6)))
    await page.mouse.move(x + right, y + down)
    if (n === 0) await page.mouse.down()
  }
  await page.mouse.up()
  expect([await measure('maxDiameterMm'), await measure('correctedMm')]).toEqual([near(14, 0.1), 0.5])
  expect(await page.locator('[data-measure="maxDiameterMm"] .place').innerText()).toBe('at 85 mm')
  expect(await textsIn(page.locator('.section'))).toHaveProperty(['Corrected by hand'])
  await button(page, 'Restore this outline').click()
  expect(await measure('maxDiameterMm')).toEqual(near(10, 0.4))
  await page.keyboard.press('Escape')
})

test('each of the route’s views is saved as a picture, with its marks', async () => {
  await button(page, 'Go to Ruler 1').click()
  for (const name of ['Straightened', 'Curved', 'Cross-section', 'Plot']) {
    await button(page, 'Save a picture of a route view').click()
    const path = await download(page, folder, () => page.getByRole('menuitem', { name }).click())
    expect(path).toContain(name.toLowerCase())
    const yellow = (await decodePng(page, readFileSync(path))).where(hasHueOf('#f0e442'))
    expect(yellow.length).toBeGreaterThan(500)
    await page.getByRole('menu').waitFor({ state: 'hidden' })
  }
  await button(page, 'Shrink the route views').click()
})

test('landmarks and stretches stay on the anatomy when the start is moved', async () => {
  await goTo(40)
  await button(page, 'Landmark').click()
  await type(page, 'Name of Landmark 1', 'Renal')
  await button(page, 'Begin the stretch here').click()
  await type(page, 'Measure to', 80)
  await type(page, 'Name this stretch', 'Lesion')
  await type(page, 'Measure from', 85)
  await dragPoint(page, 'coronal', [0, 0, 50], [0, 0, 30])
  await expect.poll(() => routeLengthsMm(page)).toEqual([near(80, 1)])
  const numbers = async (kind: string) => (await details(kind))[0].match(/[\d.]+/g)!.map(Number)
  expect(await numbers('landmark')).toEqual([near(10, 0.4), near(20, 1)])
  expect(await numbers('stretch')).toEqual([near(5, 0.4), near(40, 0.6)])
  expect(await measure('lengthMm')).toEqual(near(15, 0.6))
  await page.getByTestId('stretch').locator('.detail').click()
  expect(await page.locator('#measures-title').textContent()).toContain('Lesion of Route 1')
  expect(await measure('stenosisByDiameter')).toEqual(near(50, 5))
  expect(await seriousFindings(page)).toEqual([])
})

test('the 3D view turns square to the section, and names its C-arm angles', async () => {
  expect(await page.locator('#volume-description').textContent()).toContain('LAO 0°, cranial 0°')
  await button(page, 'Turn to the section').click()
  await page.getByRole('menuitem', { name: 'Look square at the section' }).click()
  expect(lineOfSight(await cameraOf(page, 'volume'))[2]).toBeGreaterThan(0.999)
  expect(await page.locator('#volume-description').textContent()).toMatch(/caudal (89|90)°/)
})

test('a PNG gets no directions in the patient, and shows what its modality was taken for', async () => {
  const data = Uint8Array.from({ length: 80 * 40 }, (_, n) => (Math.abs(Math.floor(n / 80) - 20) < 5 ? 220 : 20))
  const path = join(folder, 'vessel.png')
  writeFileSync(path, encode({ width: 80, height: 40, channels: 1, data }))
  await savedCase(page, folder)
  await openFile(page, path)
  await scanShown(page, 'vessel.png')
  await typePoints(page, [5, 20, 0], [74, 20, 0])
  await part('curved').waitFor()
  await nextFrames(page)
  const texts = Object.keys(await textsIn(page.locator('main')))
  expect(texts.filter((text) => text.endsWith(' mm'))).not.toEqual([])
  expect(texts.filter((text) => /^[LRAPSI]{1,3}$/.test(text))).toEqual([])
  expect(await page.locator('.letters span').count()).toBe(0)

  expect(await page.getByTestId('assumed-modality').innerText()).toContain('Not taken for CT')
  await button(page, 'Change').click()
  await dialog(page, 'Scan details').getByRole('button', { name: 'MR' }).click()
  await page.getByTestId('assumed-modality').waitFor({ state: 'detached' })
  expect(await routeLengthsMm(page)).toEqual([near(69, 1)])
})
