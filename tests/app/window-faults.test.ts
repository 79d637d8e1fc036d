import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { launchApp } from '../support/app'
import { scratchFolder } from '../support/folders'
import { TUBE, writeTubeScan } from '../support/tube-scan'
import { clickPoint } from '../support/views'
import {
  SMALL_WINDOW,
  undoAll,
  button,
  choose,
  clickExport,
  dialog,
  fromFileMenu,
  message,
  openFile,
  routeLengthsMm,
  savedCase,
  scanShown,
  type,
  typePoints
} from '../support/window'

const folder = scratchFolder()
const tube = join(folder, 'tube.nii')
const diskFault = join(folder, 'fault')
let app, page

beforeAll(async () => {
  const env = {
    FAILING_DISK: diskFault,
    NODE_OPTIONS: `--import=${new URL('../support/failing-disk.mjs', import.meta.url)}`
  }
  ;({ page } = app = await launchApp({ path: await writeTubeScan(tube), env, viewport: SMALL_WINDOW }))
  await page.getByText('Click the start').waitFor()
})
beforeEach(async () => {
  await undoAll(page)
  await page.keyboard.press('R')
  await typePoints(page, TUBE.start, TUBE.end)
  await routeLengthsMm(page)
})
afterEach(() => expect(app.pageErrors).toEqual([]))
afterAll(() => app.close())

async function expectPointsKept() {
  const { work } = await savedCase(page, folder)
  expect([work.start, ...work.ends.map(({ to }) => to)]).toEqual([TUBE.start, TUBE.end])
}

test('an unreadable file is named, and what was open stays open', async () => {
  writeFileSync(join(folder, 'broken.nii'), 'not a scan')
  await openFile(page, join(folder, 'broken.nii'))
  await button(page, 'Don’t save').click()
  expect(await message(page, 'Opening broken.nii failed').innerText()).not.toMatch(/\n\s+at |could not finish/)
  await scanShown(page, 'tube')
  await expectPointsKept()
  await typePoints(page, [16, 16, 20])
  expect(await routeLengthsMm(page, 2)).toEqual([expect.closeTo(32, 0), expect.closeTo(16, 0)])
})

test('a point outside the volume is refused, whether clicked or typed', async () => {
  await clickPoint(page, 'axial', [-2, 16, 36])
  await message(page, 'outside the volume').waitFor()
  await button(page, 'Type a point').click()
  await type(page, 'Coordinates', '16, 16, 400')
  await dialog(page, 'Type a point').getByText('the voxels run from 0,0,0 to 31,31,39').waitFor()
  await button(page, 'Cancel').click()
  await expectPointsKept()
})

test('a warning covers no control, moves no view, and goes with the next edit', async () => {
  const boxOf = (selector) => page.locator(selector).first().boundingBox()
  const views = await boxOf('.views')
  await clickPoint(page, 'axial', [-2, 16, 36])
  const warning = await message(page, 'outside the volume').boundingBox()
  const panel = await boxOf('aside')
  expect(await boxOf('.views')).toEqual(views)
  expect(warning.x + warning.width).toBeLessThanOrEqual(views.x)
  expect(warning.y).toBeGreaterThanOrEqual(panel.y + panel.height)

  await button(page, 'Export').click()
  const inDialog = await message(page, 'outside the volume').boundingBox()
  const offers = await boxOf('.v-card-text')
  expect(inDialog.y).toBeGreaterThanOrEqual(offers.y + offers.height - 1)
  await button(page, 'Close').click()
  await button(page, 'Delete Route 1').click()
  expect(await message(page, 'outside the volume').count()).toBe(0)
})

test('an unreachable end gives its reason, and no line to draw or export', async () => {
  await button(page, 'No-go').click()
  await typePoints(page, [16, 16, 20])
  await type(page, 'Radius of no-go 1', 40)
  expect(await page.getByTestId('route').getByRole('alert').innerText()).toMatch(/no-go/i)
  await page.getByTestId('route').getByText('no route', { exact: true }).waitFor()
  await button(page, 'Export').click()
  expect(await button(page, 'Export the routes').isDisabled()).toBe(true)
  await button(page, 'Close').click()
  await button(page, 'Delete No-go 1').click()
  expect(await routeLengthsMm(page)).toEqual([expect.closeTo(TUBE.lengthMm, 0)])
})

test('a slow method warns first; a cancel and a killed solver each keep every point', async () => {
  await page.getByRole('tab', { name: 'Distance' }).click()
  await button(page, /^Expert settings/).click()
  await choose(page, 'Cost', /^GRAYMAT/)
  await choose(page, 'Algorithm', /^PL /)
  await dialog(page, 'PL is slow').getByRole('button', { name: 'Use PL' }).click()
  const running = page.getByTestId('task').filter({ hasText: 'Computing distances' })

  await button(page, 'Compute distances').click()
  await running.getByRole('button', { name: 'Cancel' }).click()
  await message(page, 'Computing distances was cancelled').waitFor()

  await button(page, 'Compute distances').click()
  await running.locator('[aria-valuenow]').waitFor()
  process.kill(app.solverPid(), 'SIGKILL')
  expect(await message(page, 'Computing distances failed').innerText()).toMatch(/solver/i)
  await expectPointsKept()

  await choose(page, 'Algorithm', /^Tiles/)
  await page.getByText('40,960 voxels in').waitFor()
})

test.each([
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the folder is read-only']
])('a write that fails with %s is told, and the work stays open and unsaved', async (code, reason) => {
  writeFileSync(diskFault, code)
  onTestFinished(() => rmSync(diskFault, { force: true }))
  await clickExport(page, 'routes')
  await message(page, 'Exporting the routes failed').getByText(reason).waitFor()
  await fromFileMenu(page, 'Close the scan')
  await button(page, 'Save').click()
  await message(page, 'Saving the case failed').getByText(reason).waitFor()
  await page.getByText('Unsaved', { exact: true }).waitFor()
  rmSync(diskFault)
  await expectPointsKept()
})

test('a route that arrives late does not replace a newer one', async () => {
  let holdBack
  const held = new Promise<() => Promise<void>>((resolve) => (holdBack = resolve))
  await page.route(
    '**/api/jobs/trace',
    async (route) => {
      const response = await route.fetch()
      holdBack(() => route.fulfill({ response }))
    },
    { times: 1 }
  )
  await button(page, 'Delete Route 1').click()
  await typePoints(page, [16, 16, 14])
  const release = await held
  await button(page, /^Undo/).click()
  await typePoints(page, [16, 16, 24])
  expect(await routeLengthsMm(page)).toEqual([expect.closeTo(20, 0)])
  await release()
  await page.getByTestId('task').waitFor({ state: 'detached' })
  expect(await routeLengthsMm(page)).toEqual([expect.closeTo(20, 0)])
})

test('a name that is being typed outlasts the arrival of its route', async () => {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route('**/api/jobs/trace', (route) => released.then(() => route.continue()))
  await typePoints(page, [16, 16, 20])
  await page.getByLabel('Name of Route 2').fill('Left ili')
  release()
  await routeLengthsMm(page, 2)
  expect(await page.getByLabel('Name of Route 2').inputValue()).toBe('Left ili')
  await page.keyboard.press('Enter')
})
