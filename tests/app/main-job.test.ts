import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { arcLengths } from '../../src/shared/volume/curve'
import { nearestVoxel, toIndex } from '../../src/shared/volume/grid'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { launchApp } from '../support/app'
import { scratchFolder } from '../support/folders'
import { mainJob } from '../support/main-job'
import { placeOf } from '../support/views'
import { backToStart, button, download, routeLengthsMm } from '../support/window'

const sample = samplePhantom()
const lengthsMm = sample.centrelines.map((line) => arcLengths(line).at(-1)!)
let app, page

beforeAll(async () => void ({ page } = app = await launchApp()))
afterEach(() => expect(app.pageErrors).toEqual([]))
afterAll(() => app.close())

test('four clicks and no scrolling lead from launch to a measured iliac route', async () => {
  await page.getByText('Try the sample').click()
  await page.getByText('Click the start').waitFor()
  await page.mouse.click(...(await placeOf(page, 'coronal', sample.start)))
  await page.getByText('Click the end').waitFor()
  await button(page, 'Show me where').click()
  await page.mouse.click(...(await placeOf(page, 'axial', sample.ends[0])))

  expect(Math.abs((await routeLengthsMm(page))[0] - lengthsMm[0])).toBeLessThan(4)
  const leastDiameter = await page.locator('[data-measure="minDiameterMm"] .value').innerText()
  expect(parseFloat(leastDiameter)).toBeCloseTo(sample.minDiametersMm[0], 0)
})

test('the main job on the sample', async () => {
  await backToStart(page)
  await page.getByText('Try the sample').click()
  const [start, ...ends] = [sample.start, ...sample.ends].map((point) =>
    nearestVoxel(toIndex(sample.volume.grid, point))
  )
  const folder = scratchFolder()
  await mainJob({ page, saved: (trigger) => download(page, folder, trigger) }, { ...sample, start, ends, lengthsMm })
})
