// `npm run screenshots`: makes the pictures of the README and the guide, from the sample.
import { fileURLToPath } from 'node:url'
import type { Locator } from 'playwright-core'
import { launchApp } from '../tests/support/app'
import { clickPoint, volumeRendered } from '../tests/support/views'
import { button, choose, routeLengthsMm, type } from '../tests/support/window'

const { page, close } = await launchApp({ viewport: { width: 1440, height: 860 } })

async function save(name: string): Promise<void> {
  await page.mouse.move(0, 0)
  await page.getByTestId('task').waitFor({ state: 'detached' })
  await page.waitForTimeout(1000)
  await volumeRendered(page)
  await page.screenshot({ path: fileURLToPath(new URL(`../docs/images/${name}.png`, import.meta.url)) })
}

async function clickIn(target: Locator, across: number, down = 0.5): Promise<void> {
  const { width = 0, height = 0 } = (await target.boundingBox()) ?? {}
  await target.click({ position: { x: across * width, y: down * height }, force: true })
}

async function plan(): Promise<void> {
  const plot = page.getByRole('slider', { name: 'Place in the plot' })
  await button(page, 'Curved').click()
  await button(page, 'Enlarge the route views').click()
  await clickIn(plot, 0.18)
  await button(page, 'Landmark').click()
  await type(page, 'Name of Landmark 1', 'Infrarenal')
  await clickIn(plot, 0.44)
  await button(page, 'Begin the stretch here').click()
  await type(page, 'Name this stretch', 'Access')
  await button(page, 'Sheath').click()
  await type(page, 'Sheath’s outer size', 18)
  await button(page, /^Sheath/).click()
  await clickIn(plot, 0.32)
  await button(page, 'Caliper').click()
  for (const share of [0.235, 0.765]) await clickIn(page.locator('[data-test="section"]'), share, 0.5)
  await page.keyboard.press('Escape')
}

try {
  await page.getByText('Try the sample').click()
  await page.getByText('Click the start').waitFor()
  await button(page, 'Find the aorta and iliacs').click()
  await routeLengthsMm(page, 2)
  await page.keyboard.press('Escape')
  await page.getByTestId('route').first().locator('.detail').click()
  await button(page, 'Go to narrowest').click()
  await save('overview')
  await plan()
  await save('planning')
  for (const name of ['Ruler 1', 'Infrarenal']) await button(page, `Delete ${name}`).click()
  await button(page, 'Go to narrowest').click()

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
