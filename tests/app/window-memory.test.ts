import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { axialGrid } from '../../src/shared/volume/grid'
import { launchApp } from '../support/app'
import { scratchFolder } from '../support/folders'
import { writeTubeScan } from '../support/tube-scan'
import { nextFrames } from '../support/views'
import { openFile, scanShown, SMALL_WINDOW } from '../support/window'

test('fifty scans opened in turn leave the page’s memory flat', async () => {
  const folder = scratchFolder()
  const grid = axialGrid([96, 96, 56])
  const scanBytes = 2 * 96 * 96 * 56
  const paths = await Promise.all(['one', 'two'].map((name) => writeTubeScan(join(folder, `${name}.nii`), { grid })))
  const { page, pageErrors, close } = await launchApp({ viewport: SMALL_WINDOW })
  onTestFinished(() => close())
  await page.getByText('Try the sample').waitFor()
  const devtools = await page.context().newCDPSession(page)

  async function heldAfter(count) {
    for (let n = 0; n < count; n++) {
      await openFile(page, paths[n % 2])
      await scanShown(page, n % 2 ? 'two' : 'one')
      await page.getByTestId('task').waitFor({ state: 'detached' })
      await nextFrames(page)
    }
    await devtools.send('HeapProfiler.collectGarbage')
    await devtools.send('HeapProfiler.collectGarbage')
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage')
    return usedSize + backingStorageSize
  }
  const early = await heldAfter(10)
  expect((await heldAfter(40)) - early).toBeLessThan(5 * scanBytes)
  expect(pageErrors).toEqual([])
})
