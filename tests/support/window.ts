import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true })
export const dialog = (page: Page, name: string) => page.getByRole('dialog', { name })
export const message = (page: Page, text: string | RegExp) =>
  page.getByRole('region', { name: 'Progress and messages' }).locator('.v-alert', { hasText: text })

export async function fromFileMenu(page: Page, item: string) {
  await button(page, 'File').click()
  await page.getByRole('menuitem', { name: item }).click()
}

/** Answers the file dialog that `trigger` opens. */
export async function chooseFiles(page: Page, trigger: () => Promise<unknown>, paths: string | string[]) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), trigger()])
  await chooser.setFiles(paths)
}

export const openFile = (page: Page, paths: string | string[]) =>
  chooseFiles(page, () => page.keyboard.press('Control+O'), paths)

export const scanShown = (page: Page, name: string) => page.getByTestId('scan-name').getByText(name).waitFor()

/** Keeps the download that `trigger` starts in a folder, and gives its path. */
export async function download(page: Page, folder: string, trigger: () => Promise<unknown>) {
  const [file] = await Promise.all([page.waitForEvent('download'), trigger()])
  const path = join(folder, file.suggestedFilename())
  await file.saveAs(path)
  return path
}

export async function savedCase(page: Page, folder: string) {
  const path = await download(page, folder, () => button(page, 'Save the case').click())
  await page.getByText('Unsaved', { exact: true }).waitFor({ state: 'hidden' })
  return { path, ...JSON.parse(readFileSync(path, 'utf8')) }
}

export async function choose(page: Page, label: string, option: string | RegExp) {
  await page.locator('.v-field', { has: page.getByLabel(label, { exact: true }) }).click()
  await page.getByRole('option', { name: option }).first().click()
}

export async function type(page: Page, label: string, text: string | number) {
  const field = page.getByRole('textbox', { name: label, exact: true })
  await field.fill(String(text))
  await field.press('Enter')
  // By now the field may have another name.
  await page.evaluate('document.activeElement.blur()')
}

/** Goes through the export dialog. `what` is in lower case, such as "distance volume". */
export async function clickExport(page: Page, what: string, format?: string) {
  await button(page, 'Export').click()
  if (format) await choose(page, `Format of the ${what}`, format)
  await button(page, `Export the ${what}`).click()
  await button(page, 'Close').click()
}

/** Uses the tool at each voxel. */
export async function typePoints(page: Page, ...voxels: (readonly number[])[]) {
  for (const voxel of voxels) {
    await button(page, 'Type a point').click()
    await page.getByLabel('Coordinates').fill(voxel.join(', '))
    await page.keyboard.press('Enter')
    await dialog(page, 'Type a point').waitFor({ state: 'detached' })
  }
}

/** Waits until the list has so many traced routes, and gives their lengths. */
export async function routeLengthsMm(page: Page, count = 1) {
  const lengths = page.getByTestId('route').locator('.detail', { hasText: / mm$/ })
  await lengths.nth(count - 1).waitFor()
  return (await lengths.allInnerTexts()).map((text) => parseFloat(/[\d.]+ mm$/.exec(text)![0]))
}

/** A small window is quicker to draw without a graphics card. */
export const SMALL_WINDOW = { width: 900, height: 600 }

async function tidy(page: Page) {
  await page.unrouteAll({ behavior: 'ignoreErrors' })
  for (let open = await page.locator('.v-dialog').count(); open > 0; open--) await button(page, 'Close').last().click()
  for (const dismiss of (await page.locator('.v-alert[role=alert] button').all()).reverse()) await dismiss.click()
}

/** Undoes every edit, and gives their number. It lets one open scan serve several tests. */
export async function undoAll(page: Page) {
  await tidy(page)
  const undo = page.locator('button[aria-label^="Undo"]')
  let steps = 0
  for (; await undo.isEnabled(); steps++) {
    if (steps > 100) throw new Error('Undo does not come to an end.')
    await page.keyboard.press('Control+Z')
  }
  return steps
}

/** Closes the scan, giving up its work. */
export async function backToStart(page: Page) {
  await tidy(page)
  const unsaved = await page.getByText('Unsaved', { exact: true }).count()
  await fromFileMenu(page, 'Close the scan')
  if (unsaved) await button(page, 'Don’t save').click()
  await page.getByText('Try the sample').waitFor()
}
