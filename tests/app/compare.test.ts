import { readFileSync } from 'node:fs'
import axe from 'axe-core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { compareResultSchema } from '../../src/shared/protocol/compare'
import { launchApp } from '../support/app'

let app
beforeAll(async () => void (app = await launchApp()))
afterAll(() => app.close())

const dialog = () => app.page.getByRole('dialog')
const button = (name) => dialog().getByRole('button', { name, exact: true })
const labels = () => dialog().getByRole('rowheader').allTextContents()

async function press(...names) {
  for (const name of names) await button(name).click()
}

async function exported(format) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), press(`Export ${format}`)])
  return readFileSync(await download.path(), 'utf8')
}

it('warns of a slow method, and cancels it', async () => {
  await app.page.getByRole('button', { name: 'Compare' }).click()
  await press('None of the methods')
  expect(await button('Run').isDisabled()).toBe(true)
  await press('PL')
  expect(await dialog().getByText('PL can run for hours').count()).toBe(1)
  await dialog().getByText('More settings').click()
  await dialog().getByLabel('Time limit (s)').fill('3600')
  await press('Run')
  await app.page.getByText('Methods: PL').waitFor()
  await press('Stop')
  await button('Run').waitFor()
  expect(await labels()).toEqual([])
})

it('charts, sorts and exports a comparison with no scan open', async () => {
  await press('None of the methods', 'H', 'HHA', 'DSL', 'Bucket spread', 'Run')
  const chart = dialog().getByRole('img', { name: /^Time, least first\. Noise/ })
  await chart.getByText('DSL').waitFor()
  expect(await dialog().getByText('DSL, HHA: 261 buckets.').count()).toBe(1)

  const { measurements } = compareResultSchema.parse(JSON.parse(await exported('JSON'))).cases[0]
  expect(await labels()).toEqual(measurements.sort((a, b) => a.seconds - b.seconds).map((row) => row.method))
  await press('Memory')
  await dialog()
    .getByRole('img', { name: /^Memory, least first/ })
    .waitFor()
  expect(await labels()).toEqual(['H', 'HHA', 'DSL'])
  expect((await exported('CSV')).trim().split('\n')).toHaveLength(4)

  await app.page.evaluate(axe.source)
  const { violations } = await app.page.evaluate(() => globalThis.axe.run('[role=dialog]'))
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([])

  await dialog().getByRole('tab', { name: 'spread' }).click()
  await dialog()
    .getByRole('img', { name: /^Bucket spread over time/ })
    .waitFor()
  expect(
    await dialog()
      .getByText(/Of 600 buckets, \d+% were in use/)
      .count()
  ).toBe(1)
})

it('compares on a crop of the open scan', async () => {
  await press('Bucket spread', 'Close')
  await app.page.getByText('Try the sample').click()
  await app.page.locator('canvas').first().waitFor()
  await app.page.getByRole('button', { name: 'Compare' }).click()
  await press('Run')
  await dialog()
    .getByRole('img', { name: /Scan, 48 x 48 x 48, DOCS/ })
    .waitFor()
  expect(await dialog().locator('tbody td:last-child').allTextContents()).toEqual(['0', '0', '0'])
  expect(app.pageErrors).toEqual([])
})
