import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { pixelsApart, toPixel } from '../../src/renderer/views/geometry/camera'
import { COLOURS } from '../../src/renderer/work/colours'
import { nearestOnCurve } from '../../src/shared/volume/curve'
import { launchApp } from '../support/app'
import { scratchFolder } from '../support/folders'
import { cameraOf, clickPoint, hasHueOf, pixelsOf, readout } from '../support/views'
import { button, choose, routeLengthsMm, typePoints } from '../support/window'
import { drawn } from '../vessel/phantoms/plain'

/** A vessel that parts in two and joins again, the arm at x = 40 a little the longer, and has a blind side branch. */
const arm = (x: number) => [[28, 10, 2], [28, 10, 40], [x, 10, 55], [x, 10, 70], [28, 10, 85], [28, 10, 108]] // prettier-ignore
const VESSELS = [arm(17), arm(40), [[28, 10, 22], [54, 10, 22]]] // prettier-ignore

const folder = scratchFolder()
let app, page

beforeAll(async () => {
  const path = join(folder, 'two-ways.nrrd')
  const awayMm = (point) => Math.min(...VESSELS.map((line) => nearestOnCurve(line, point).distanceMm))
  const volume = drawn([60, 21, 111], (point) => -20 + 400 / (1 + Math.exp((awayMm(point) - 3.5) / 0.3)))
  await writeAtomically([volumeFile(path, volume, '', { modality: 'CT' })])
  ;({ page } = app = await launchApp({ path }))
  await typePoints(page, [28, 10, 6], [28, 10, 104])
  await routeLengthsMm(page)
  await page.keyboard.press('Escape')
})
afterAll(async () => {
  await app.close()
  expect(app.pageErrors).toEqual([])
})

const row = (name: string) => page.locator(`[data-measure="${name}"]`)
const measure = async (name: string) => parseFloat(await row(name).locator('.value').innerText())

/** The places on the route, in mm, where the plot's background has a colour just under its top. */
async function shadedMm(isShade: (rgba: number[]) => boolean) {
  const [lengthMm] = await routeLengthsMm(page)
  const line = await page.locator('[data-test="profile"] canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(40, 9, canvas.width - 52, 1)
    return Array.from({ length: data.length / 4 }, (_, x) => [...data.subarray(4 * x, 4 * x + 4)])
  })
  return line.flatMap((rgba, x) => (isShade(rgba) ? Math.round((lengthMm * x) / line.length) : []))
}

test('a fork is shaded on the plot and listed, and becomes a landmark when it is named', async () => {
  await expect.poll(() => shadedMm(([red, , blue, alpha]) => alpha > 40 && blue > red)).toContain(16)
  await button(page, /^Forks/).click()
  await page.getByLabel('Name of Fork 1').fill('Side branch')
  await page.keyboard.press('Enter')
  expect(await page.getByTestId('landmark').locator('.detail').innerText()).toMatch(/at 1[5-7]\.\d mm/)
})

test('another way is drawn faintly, and one click takes it', async () => {
  const [before] = await routeLengthsMm(page)
  const place = toPixel(await cameraOf(page, 'coronal'), [40, 10, 62])
  const drawnThere = (await pixelsOf(page, 'coronal')).where(hasHueOf(COLOURS.Orange))
  expect(drawnThere.some((pixel) => pixelsApart(pixel, place) < 8)).toBe(true)
  await clickPoint(page, 'coronal', [40, 10, 62])
  await expect.poll(async () => (await routeLengthsMm(page))[0]).toBeGreaterThan(before)
  await button(page, 'Go to Via 1').click()
  expect((await readout(page)).voxel[0]).toBeGreaterThan(30)
  await page.keyboard.press('Control+Z')
})

test('a stretch in doubt is shaded on the plot, counted in the measures, and one click away', async () => {
  await page.keyboard.press('V')
  await typePoints(page, [8, 10, 22])
  await page.keyboard.press('Escape')
  expect(await measure('doubtedMm')).toBeGreaterThan(20)
  await expect.poll(() => shadedMm(([red, , blue, alpha]) => alpha > 40 && red > blue + 30)).toContain(30)
  await button(page, 'Go to the marked stretch').click()
  expect((await readout(page)).voxel[0]).toBeLessThan(24)
  await page.keyboard.press('Control+Z')
})

test('the length of a staircase of voxels has the smoothed one beside it', async () => {
  await row('lengthMm').waitFor()
  expect(await row('smoothedLengthMm').count()).toBe(0)
  await button(page, /^Expert settings/).click()
  await choose(page, 'Cost', /^WDOCS/)
  expect(await measure('smoothedLengthMm')).toBeLessThan(await measure('lengthMm'))
})
