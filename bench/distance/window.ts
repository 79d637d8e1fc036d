// How soon the window shows a large map, in Chromium through browser mode.
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { packageRoot } from '../../src/main/paths'
import { median } from '../../src/shared/statistics'
import type { Size3 } from '../../src/shared/volume/grid'
import { launchApp } from '../../tests/support/app'
import { nextFrames, pixelsOf, viewOf, volumeRendered } from '../../tests/support/views'
import { button, choose, typePoints } from '../../tests/support/window'
import { figure, printTable, progress, runProgram } from '../frame'
import { saveSubject } from './measure'
import { benchVolume, middleVoxel } from './volumes'

const SLICE_VIEWS = ['axial', 'coronal', 'sagittal'] as const
const PATIENCE_MS = 300_000
/** The scan is grey, and no colour of the palette is as nearly so as this. */
const LEAST_CHROMA = 15

async function checkColoured(page: Page): Promise<void> {
  for (const id of SLICE_VIEWS) {
    const box = await viewOf(page, id).boundingBox()
    const rgb = box ? (await pixelsOf(page, id)).at([box.width / 2 + 20, box.height / 2 + 20]) : [0]
    if (Math.max(...rgb) - Math.min(...rgb) < LEAST_CHROMA) throw new Error(`The ${id} view does not show the map.`)
  }
}

/** Seconds from the click until the three slices are drawn, and until the window holds the whole map. */
async function timeMap(page: Page, seed: Size3): Promise<[number, number]> {
  page.setDefaultTimeout(PATIENCE_MS)
  await page.getByText('Click the start').waitFor()
  await page.keyboard.press('S')
  await button(page, /^Expert settings/).click()
  await choose(page, 'Cost', /^GRAYMAT/)
  await page.getByLabel('Compute after every change').uncheck()
  await typePoints(page, seed)
  await volumeRendered(page)
  const planes = [0, 1, 2].map(async (axis) => (await page.waitForResponse(new RegExp(`axis=${axis}$`))).finished())
  await button(page, 'Compute distances').dispatchEvent('click')
  const startedAt = performance.now()
  await Promise.all(planes)
  await nextFrames(page)
  const shownAt = performance.now()
  await page.locator('[data-readout="distance"]').waitFor()
  const wholeAt = performance.now()
  await checkColoured(page)
  return [(shownAt - startedAt) / 1000, (wholeAt - startedAt) / 1000]
}

export async function printWindow(size: Size3, repeats: number, folder: string): Promise<void> {
  progress(`${size.join('x')}, in the window`)
  const volume = await benchVolume('ct', size)
  if (!volume) return
  runProgram(process.execPath, [join(packageRoot, 'scripts', 'build.mjs'), 'renderer'])
  const subject = await saveSubject(volume, folder)
  const runs: number[][] = []
  for (let run = 0; run < repeats; run++) {
    const { solveSeconds } = subject.time(1, { ours: {} }).ours
    const app = await launchApp({ path: subject.path })
    runs.push([solveSeconds, ...(await timeMap(app.page, middleVoxel(size)).finally(() => app.close()))])
    progress(runs[run].map((seconds) => figure(seconds)).join(', '))
  }
  const [solveSeconds, shown, whole] = runs[0].map((_, column) => median(runs.map((run) => run[column])))
  await printTable(
    'A map in the window',
    ['size', 'command’s solve, s', 'slices shown, s', 'ratio', 'whole map copied, s'],
    [[size.join('x'), ...[solveSeconds, shown, shown / solveSeconds, whole].map((value) => figure(value))]]
  )
}
