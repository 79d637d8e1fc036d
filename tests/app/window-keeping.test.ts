import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { axialGrid } from '../../src/shared/volume/grid'
import { launchApp } from '../support/app'
import { launchChromium } from '../support/chromium'
import { scratchFolder } from '../support/folders'
import { TUBE, writeTubeScan } from '../support/tube-scan'
import { dragPoint } from '../support/views'
import {
  backToStart,
  button,
  chooseFiles,
  dialog,
  fromFileMenu,
  openFile,
  routeLengthsMm,
  savedCase,
  SMALL_WINDOW,
  message,
  undoAll,
  type,
  typePoints
} from '../support/window'

const folder = scratchFolder()
const tube = join(folder, 'tube.nii')
const data = scratchFolder()
const env = { GREYWAY_DATA_DIR: data }
const drafts = () =>
  readdirSync(data, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.greyway'))
let browser, app, page, original

async function launch(options) {
  await app?.close()
  ;({ page } = app = await launchApp({ browser, viewport: SMALL_WINDOW, ...options }))
}

/** Makes a case with something of every kind in it. */
beforeAll(async () => {
  browser = await launchChromium()
  await launch({ path: await writeTubeScan(tube) })
  await typePoints(page, TUBE.start, TUBE.end)
  await type(page, 'Name of Route 1', 'Bäuch <i>1</i>')
  await button(page, 'Colour of Bäuch <i>1</i>').click()
  await button(page, 'Purple').click()
  for (const [tool, ...voxels] of [
    ['Via', [16, 16, 20]],
    ['No-go', [2, 2, 20]],
    ['Ruler', [1, 1, 1], [4, 5, 1]]
  ]) {
    await button(page, tool).click()
    await typePoints(page, ...voxels)
  }
  await page.keyboard.press('B')
  await dragPoint(page, 'axial', [10, 24, 1], [20, 24, 1])
  await page.keyboard.press('R')
  await routeLengthsMm(page)
  original = await savedCase(page, folder)
})
afterEach(() => expect(app.pageErrors).toEqual([]))
afterAll(async () => {
  await app.close()
  await browser.close()
})

test('every edit can be undone and done again', async () => {
  await button(page, 'Clear').click()
  await page.getByText('Click the start').waitFor()
  expect(await undoAll(page)).toBe(9)
  for (let step = 0; step < 8; step++) await page.keyboard.press('Control+Shift+Z')
  await routeLengthsMm(page)
  expect((await savedCase(page, scratchFolder())).work).toEqual(original.work)
})

test('a case restores all that was saved', async () => {
  expect(original.work).toMatchObject({ ends: [{ name: 'Bäuch <i>1</i>', colour: '#cc79a7', via: [[16, 16, 20]] }] })
  expect(original.work.seedGroups[0].painted.length).toBeGreaterThan(0)
  await launch({ path: original.path, env })
  await routeLengthsMm(page)
  const again = await savedCase(page, scratchFolder())
  expect([again.work, again.routes, again.view]).toEqual([original.work, original.routes, original.view])
})

test('a case from a newer Greyway is refused, and what was open stays open', async () => {
  const newer = join(folder, 'newer.greyway')
  writeFileSync(newer, JSON.stringify({ ...original, version: original.version + 1 }))
  await openFile(page, newer)
  await message(page, 'Opening newer.greyway failed')
    .getByText(/newer (version|Greyway)/)
    .waitFor()
  expect(await routeLengthsMm(page)).toEqual([expect.closeTo(TUBE.lengthMm, 0)])
})

test('a case asks for a scan that has moved, and knows another scan from its own', async () => {
  mkdirSync(join(folder, 'elsewhere'))
  const moved = join(folder, 'elsewhere', 'renamed.nii')
  renameSync(tube, moved)
  const other = await writeTubeScan(join(folder, 'other.nii'), { grid: axialGrid([32, 30, 40]) })
  await backToStart(page)
  await openFile(page, original.path)
  await dialog(page, 'Where is the scan?').waitFor()
  await chooseFiles(page, () => button(page, 'Find the file…').click(), other)
  await dialog(page, 'The scan has changed').waitFor()
  await chooseFiles(page, () => button(page, 'Find the file…').click(), moved)
  await routeLengthsMm(page)
  expect((await savedCase(page, scratchFolder())).work).toEqual(original.work)

  await backToStart(page)
  await openFile(page, original.path)
  await chooseFiles(page, () => button(page, 'Find the file…').click(), other)
  await button(page, 'Use it anyway').click()
  await page.getByText('Painted seeds and masks fit only the grid').waitFor()
  const { work } = await savedCase(page, scratchFolder())
  expect(work).toMatchObject({ start: original.work.start, ends: original.work.ends, seedGroups: [{ painted: [] }] })
})

test('unsaved work is asked about, and is recovered after a crash', async () => {
  await launch({ path: await writeTubeScan(tube), env })
  await typePoints(page, TUBE.start, TUBE.end)
  await fromFileMenu(page, 'Close the scan')
  await dialog(page, 'Save your work first?').getByRole('button', { name: 'Cancel' }).click()
  const drafted = () => drafts().map((name) => JSON.parse(readFileSync(join(data, name), 'utf8')).work.ends.length)
  await expect.poll(drafted).toEqual([1])

  await app.close('SIGKILL')
  ;({ page } = app = await launchApp({ browser, env, viewport: SMALL_WINDOW }))
  await button(page, 'Recover').click()
  expect(await routeLengthsMm(page)).toEqual([expect.closeTo(TUBE.lengthMm, 0)])
  await page.getByText('Unsaved', { exact: true }).waitFor()
  await savedCase(page, scratchFolder())
  await expect.poll(drafts).toEqual([])

  await backToStart(page)
  await button(page, /^tube\.nii/).click()
  await page.getByText('Click the start').waitFor()
})
