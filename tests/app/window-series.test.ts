import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { ctSlices, evenHeights, writeSeries } from '../io/dicom-files'
import { launchApp } from '../support/app'
import { seriousFindings } from '../support/axe'
import { scratchFolder } from '../support/folders'
import {
  button,
  chooseFiles,
  dialog,
  fromFileMenu,
  message,
  savedCase,
  scanShown,
  SMALL_WINDOW
} from '../support/window'

import { segFile } from '../io/segment-files'
import { saved } from '../io/checks'

const MARKUP = '<img src=x><b>Venous'

test('a DICOM folder offers its series, keeps its notices in view, and shows markup as text', async () => {
  const folder = scratchFolder()
  const study = join(folder, 'study')
  writeSeries(join(study, 'a'), ctSlices(evenHeights(6)))
  writeSeries(join(study, 'b'), ctSlices([0, 2, 4, 6, 10, 12, 14], { SeriesNumber: 2, SeriesDescription: MARKUP }))
  writeSeries(join(study, 'c'), ctSlices([0], { SeriesNumber: 99, SeriesDescription: 'Dose report' }))
  const earlier = { StudyInstanceUID: '2.25.8', StudyDate: '20230102', StudyDescription: 'Planning' }
  writeSeries(join(study, 'd'), ctSlices(evenHeights(4), { SeriesNumber: 3, SeriesDescription: 'Plain', ...earlier }))
  const { page, pageErrors, close } = await launchApp({ viewport: SMALL_WINDOW })
  onTestFinished(() => close())

  await chooseFiles(page, () => page.getByText('Open a DICOM folder').click(), study)
  const picker = dialog(page, 'Choose a series')
  const arterial = picker.getByRole('button', { name: 'Arterial' })
  expect(await arterial.innerText()).toMatch(/12 × 10 × 6[^]*0\.5 × 1 × 2 mm/)
  const greys = await arterial
    .locator('canvas')
    .evaluate((canvas) => new Set(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data).size)
  expect(greys).toBeGreaterThan(20)
  expect(await picker.getByRole('heading', { level: 3 }).allInnerTexts()).toEqual([
    'Study 1',
    'Study 2: 2023-01-02, Planning'
  ])
  expect(await picker.getByText('Dose report').isVisible()).toBe(false)
  await picker.getByText('1 single picture').click()
  await picker.getByText('Dose report').waitFor()
  expect(await seriousFindings(page)).toEqual([])
  await picker.getByText(MARKUP).click()

  await scanShown(page, MARKUP)
  const notices = page.getByRole('region', { name: 'Notices about the scan' })
  expect(await notices.innerText()).toMatch(/missing|gap|uneven/)
  await page.keyboard.press('I')
  await dialog(page, 'Scan details').getByText(MARKUP).waitFor()
  expect(await page.locator('img[src="x"]').count()).toBe(0)

  await button(page, 'Another series…').click()
  await arterial.click()
  await scanShown(page, 'Arterial')
  expect(await notices.count()).toBe(0)

  await chooseFiles(page, () => fromFileMenu(page, 'Import'), saved('seg.dcm', segFile()))
  const segments = dialog(page, 'Choose segments')
  await segments.getByLabel('1: Aorta').uncheck()
  expect(await seriousFindings(page)).toEqual([])
  await button(page, 'Read 1 segment').click()
  await message(page, 'Imported 1 labelled region').waitFor()
  const kept = readFileSync((await savedCase(page, folder)).path, 'utf8')
  expect(kept).toContain('Stent, größer')
  expect(kept).not.toMatch(/Secret|ID4711/)
  expect(pageErrors).toEqual([])
})
