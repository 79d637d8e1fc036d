import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchApp } from '../support/app'
import { seriousFindings } from '../support/axe'
import { scratchFolder } from '../support/folders'
import { TUBE, writeTubeScan } from '../support/tube-scan'
import { viewOf } from '../support/views'
import { backToStart, button, dialog, fromFileMenu, routeLengthsMm, typePoints } from '../support/window'

let app, page

beforeAll(async () => {
  ;({ page } = app = await launchApp({ path: await writeTubeScan(join(scratchFolder(), 'tube.nii')) }))
  await page.getByText('Click the start').waitFor()
})
afterAll(() => app.close())

const expectAccessible = async (screen: string) => expect.soft(await seriousFindings(page), screen).toEqual([])

test('a route can be made, and every control reached, with the keyboard alone', async () => {
  await viewOf(page, 'axial').focus()
  for (const key of ['Home', 'PageUp', 'Enter', 'End', 'PageDown', 'Enter']) await page.keyboard.press(key)
  expect((await routeLengthsMm(page))[0]).toBeGreaterThan(TUBE.lengthMm)

  const controls = 'button, input, select, [role=slider], [role=application]'
  const unreachable = await page.locator(controls).evaluateAll((found) =>
    found
      // Arrow keys move within a list of tabs, and a slider's hidden input is stood in for by its thumb.
      .filter(
        (one) => one.tabIndex < 0 && !one.disabled && one.checkVisibility() && !one.closest('[role=tablist], .v-slider')
      )
      .map((one) => one.outerHTML)
  )
  expect(unreachable).toEqual([])

  await button(page, 'Export').press('Enter')
  await dialog(page, 'Export').waitFor()
  await page.keyboard.press('Escape')
  await expect.poll(() => page.evaluate(() => document.activeElement?.textContent?.trim())).toBe('Export')
})

test('typing a name sets off no shortcut', async () => {
  await page.getByLabel('Name of Route 1').selectText()
  await page.keyboard.type('sbx?')
  await page.keyboard.press('Backspace')
  await page.keyboard.press('Enter')
  await page.getByLabel('Name of sbx').waitFor()
  expect(await button(page, 'Route').getAttribute('aria-pressed')).toBe('true')
})

test('axe-core finds nothing serious in the two workspaces', async () => {
  await button(page, 'No-go').click()
  await typePoints(page, [2, 2, 2])
  await routeLengthsMm(page)
  await button(page, /^Lumen/).click()
  await button(page, /^Expert settings/).click()
  await expectAccessible('routes')
  await page.keyboard.press('S')
  await typePoints(page, TUBE.start)
  await button(page, 'Brush').click()
  await button(page, 'Front').click()
  await button(page, /^Expert settings/).click()
  await page.getByLabel('Volume inside the front').waitFor()
  await expectAccessible('distances')
})

test('axe-core finds nothing serious in the menu, the dialogs and the start screen', async () => {
  await button(page, 'File').click()
  await expectAccessible('the file menu')
  await page.keyboard.press('Escape')
  const dialogs = {
    Export: () => page.keyboard.press('Control+E'),
    'Keys and mouse': () => page.keyboard.press('F1'),
    'Type a point': () => button(page, 'Type a point').click(),
    'Scan details': () => page.keyboard.press('I'),
    'Open a part of the scan': () => page.keyboard.press('I').then(() => button(page, 'Crop…').click()),
    'Compare the paper’s methods': () =>
      button(page, 'Compare methods')
        .click()
        .then(() => page.getByRole('dialog').getByRole('combobox').first().waitFor()),
    Greyway: () => fromFileMenu(page, 'About'),
    'Save your work first?': () => fromFileMenu(page, 'Close the scan')
  }
  for (const [name, open] of Object.entries(dialogs)) {
    await open()
    await dialog(page, name).waitFor()
    await expectAccessible(name)
    await button(page, 'Close').click()
  }
  await backToStart(page)
  await expectAccessible('the start screen')
  expect(app.pageErrors).toEqual([])
})
