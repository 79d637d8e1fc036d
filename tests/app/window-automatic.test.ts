import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { nearestOnCurve } from '../../src/shared/volume/curve'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { toPixel } from '../../src/renderer/views/geometry/camera'
import { launchApp } from '../support/app'
import { scratchFolder } from '../support/folders'
import { cameraOf, clickPoint, pixelsOf, volumeRendered } from '../support/views'
import { button, clickExport, download, routeLengthsMm, savedCase, undoAll } from '../support/window'

// The tests follow one another, on the sample.
const folder = scratchFolder()
const { centrelines } = samplePhantom()
const [RIGHT_RENAL, LEFT_RENAL] = [
  [-28, 6, 86],
  [33, 9, 93]
] as const
let app, page

const find = () => button(page, 'Find the aorta and iliacs')
const exportedTree = async () =>
  JSON.parse(readFileSync(await download(page, folder, () => clickExport(page, 'tree')), 'utf8')).branches
const passes = (lines, point) => lines.some(({ points }) => nearestOnCurve(points, point).distanceMm < 2)

beforeAll(async () => {
  ;({ page } = app = await launchApp({ viewport: { width: 1100, height: 700 } }))
  await page.getByText('Try the sample').click()
})
afterEach(() => expect(app.pageErrors).toEqual([]))
afterAll(() => app.close())

test('finding the aorta shows its progress, and a cancel places nothing', async () => {
  // The request is held back, so that the search cannot end before the cancel.
  const held = new Promise((resolve) => void page.route('**/jobs/findAorta', resolve, { times: 1 }))
  await find().click()
  await page.getByTestId('task').filter({ hasText: 'Finding the aorta' }).getByRole('button').click()
  await (await held).continue()
  await expect.poll(() => find().isEnabled()).toBe(true)
  expect(await undoAll(page)).toBe(0)
})

test('one click gives both iliacs as ordinary points, and one undo takes them back', async () => {
  await find().click()
  await routeLengthsMm(page, 2)
  const { work, routes } = await savedCase(page, folder)
  expect(work.ends.map(({ name }) => name)).toEqual(['Right iliac', 'Left iliac'])
  for (const [n, line] of centrelines.entries()) expect(passes([routes[work.ends[n].id]], line.at(-20))).toBe(true)
  await button(page, 'Delete Left iliac').click()
  expect(await undoAll(page)).toBe(2)
  await find().waitFor()
})

test('one click shows the tree, a click makes a branch a route, and a right-click cuts one off', async () => {
  await button(page, 'Show the tree').click()
  await page.getByTestId('branch-count').waitFor()
  expect(passes(await exportedTree(), LEFT_RENAL)).toBe(true)

  await clickPoint(page, 'volume', RIGHT_RENAL)
  await routeLengthsMm(page)
  await clickPoint(page, 'volume', LEFT_RENAL, 'right')
  const branches = await exportedTree()
  expect([RIGHT_RENAL, LEFT_RENAL].map((point) => passes(branches, point))).toEqual([true, false])

  const { work, routes } = await savedCase(page, folder)
  expect([work.tree.cuts.length, passes(Object.values(routes), RIGHT_RENAL)]).toEqual([1, true])
})

test("the tree's forks are landmarks of a route that passes them", async () => {
  await clickPoint(page, 'volume', centrelines[0].at(-20))
  await routeLengthsMm(page, 2)
  const { routes } = JSON.parse(
    readFileSync(await download(page, folder, () => clickExport(page, 'routes', 'JSON')), 'utf8')
  )
  const heightsMm = routes[1].landmarks.map(({ point }) => point[2])
  // The right renal artery, the aorta's own fork and the right internal iliac artery.
  for (const forkMm of [92, 20, -44]) expect(Math.min(...heightsMm.map((mm) => Math.abs(mm - forkMm)))).toBeLessThan(10)
})

test('the lumen alone shows the aorta, and neither bone nor the branch that was cut off', async () => {
  const PELVIS = [-62, 20, -70] as const
  async function lightAt(...points) {
    await volumeRendered(page)
    const [camera, pixels] = [await cameraOf(page, 'volume'), await pixelsOf(page, 'volume')]
    return points.map((point) => pixels.at(toPixel(camera, point))[0] > 40)
  }
  const places = [[12, -8, 44], PELVIS, LEFT_RENAL]
  await page.mouse.move(0, 0)
  expect(await lightAt(...places)).toEqual([true, true, true])
  await button(page, 'Show the lumen alone').click()
  expect(await lightAt(...places)).toEqual([true, false, false])
})
