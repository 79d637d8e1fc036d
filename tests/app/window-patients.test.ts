import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { launchApp } from '../support/app'
import { launchChromium } from '../support/chromium'
import { scratchFolder } from '../support/folders'
import { launchServer } from '../support/server'
import { TUBE, writeTubeScan } from '../support/tube-scan'
import { backToStart, button, dialog, message, openFile, routeLengthsMm, savedCase } from '../support/window'
import { clickExport, download, SMALL_WINDOW, typePoints } from '../support/window'

// The tests follow one another: two patients' scans of one name, and a server that dies.
const [cohort, data] = [scratchFolder(), scratchFolder()]
const env = { GREYWAY_DATA_DIR: data }
const scanOf = (patient) => join(cohort, patient, 'ct.nii.gz')
let browser, app, page, rescued

const place = () => page.getByTestId('scan-place').innerText()
const offer = () => page.getByRole('region', { name: 'Autosaved work' })

beforeAll(async () => {
  for (const [patient, lumen] of Object.entries({ p1: 400, p2: 300, copy: 400 })) {
    mkdirSync(join(cohort, patient))
    await writeTubeScan(scanOf(patient), { lumen })
  }
  browser = await launchChromium()
})
afterEach(() => expect(app.pageErrors).toEqual([]))
afterAll(async () => {
  await app.close()
  await browser.close()
})

test('with the server dead, the page says to save, and saves the case by itself', async () => {
  const server = await launchServer({ path: scanOf('p1'), env })
  ;({ page } = app = await launchApp({ browser, env, viewport: SMALL_WINDOW }))
  await page.goto(server.url)
  await typePoints(page, TUBE.start, TUBE.end)
  await routeLengthsMm(page)
  const drafted = () =>
    readdirSync(data, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.greyway'))
      .map((name) => Object.keys(JSON.parse(readFileSync(join(data, name), 'utf8')).routes).length)
  await expect.poll(drafted).toEqual([1])
  await server.close('SIGKILL')

  await button(page, 'Colour of Route 1').click()
  await button(page, 'Purple').click()
  await message(page, 'save the case yourself').waitFor()
  rescued = await savedCase(page, scratchFolder())
  expect(rescued.work).toMatchObject({ start: TUBE.start, ends: [{ to: TUBE.end, colour: '#cc79a7' }] })
  await message(page, 'save the case yourself').waitFor({ state: 'detached' })
  const report = await download(page, scratchFolder(), () => clickExport(page, 'report'))
  expect(readFileSync(report, 'utf8')).toContain('Route 1')
})

test("one patient's draft is not offered on another's scan of the same name", async () => {
  await app.close()
  ;({ page } = app = await launchApp({ browser, env, path: scanOf('p2'), viewport: SMALL_WINDOW }))
  expect(await place()).toBe(join(cohort, 'p2'))
  expect(await page.title()).toBe(`ct.nii.gz – ${join(cohort, 'p2')} – Greyway`)
  expect(await offer().count()).toBe(0)
  await backToStart(page)
  await page.getByRole('listitem').filter({ hasText: 'Recover' }).getByText(join(cohort, 'p1')).waitFor()
})

test('a recent file that now holds another scan is not opened unasked', async () => {
  await writeTubeScan(scanOf('p2'), { lumen: 200 })
  await page.getByRole('button', { name: join(cohort, 'p2') }).click()
  await dialog(page, 'The scan has changed').getByRole('button', { name: 'Open it anyway' }).click()
  expect(await place()).toBe(join(cohort, 'p2'))
})

test('a draft is offered on a scan of its content, and recovering it leaves that scan open', async () => {
  await openFile(page, scanOf('copy'))
  await offer().getByRole('button', { name: 'Recover' }).click()
  expect(await routeLengthsMm(page)).toEqual([expect.closeTo(TUBE.lengthMm, 0)])
  expect(await place()).toBe(`uploaded, fingerprint ${rescued.scan.fingerprint.slice(0, 8)}`)
  await backToStart(page)
})

test('the case that the page saved opens on its own scan, and one on a share only with leave', async () => {
  await page.route('**/api/cases/*', async (route) => {
    const json = await (await route.fetch()).json()
    // The file is the local one: only the page is told that it lies on a share.
    json.scan.leads = [{ ...json.scan.leads[0], share: '\\\\host\\share' }]
    await route.fulfill({ json })
  })
  const opens = []
  page.on('request', (request) => request.url().endsWith('jobs/open') && opens.push(request))
  const question = dialog(page, 'Look for the scan on another computer?')
  await openFile(page, rescued.path)
  await question.getByRole('button', { name: 'Don’t look' }).click()
  await dialog(page, 'Where is the scan?').getByRole('button', { name: 'Cancel' }).click()
  expect(opens).toEqual([])

  await openFile(page, rescued.path)
  await question.getByRole('button', { name: 'Look there' }).click()
  await routeLengthsMm(page)
  expect(await place()).toBe(join(cohort, 'p1'))
  expect((await savedCase(page, scratchFolder())).work).toEqual(rescued.work)
})
