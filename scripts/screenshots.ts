// `npm run screenshots`: makes the pictures of the README and the guide, from the sample.
import { fileURLToPath } from 'node:url'
import { samplePhantom } from '../src/shared/volume/phantom/sample'
import { launchApp } from '../tests/support/app'
import { clickPoint, volumeRendered } from '../tests/support/views'
import { button, choose, routeLengthsMm } from '../tests/support/window'

const { start, ends } = samplePhantom()
const { page, close } = await launchApp({ viewport: { width: 1440, height: 860 } })

async function save(name: string): Promise<void> {
  await page.mouse.move(0, 0)
  await page.getByTestId('task').waitFor({ state: 'detached' })
  await page.waitForTimeout(1000)
  await volumeRendered(page)
  await page.screenshot({ path: fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url)) })
}

try {
  await page.getByText('Try the sample').click()
  await page.getByText('Click the start').waitFor()
  for (const point of [start, ...ends]) await clickPoint(page, 'coronal', point)
  await routeLengthsMm(page, 2)
  await page.keyboard.press('Escape')
  await page.getByTestId('route').first().locator('.detail').click()
  await button(page, 'Go to narrowest').click()
  await save('overview')

  await page.getByRole('tab', { name: 'Distance' }).click()
  await clickPoint(page, 'coronal', [5, -5, 66])
  await page.getByText('voxels in').waitFor()
  await choose(page, 'Palette', /cyclic/i)
  await save('distance')
  await button(page, 'Fill the vessel').click()
  await page.getByLabel('Volume inside the front').waitFor()
  await save('front')

  await button(page, 'Compare methods').click()
  await button(page, 'Run').click()
  await page.getByRole('img', { name: /^Time, least first/ }).waitFor({ timeout: 300_000 })
  await save('compare')
} finally {
  await close()
}
