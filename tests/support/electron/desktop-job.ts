import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ElectronApplication, Page } from 'playwright-core'
import { expect } from 'vitest'
import { writeAtomically } from '../../../src/main/io/files/atomic-write'
import { volumeFile } from '../../../src/main/io/exports/volumes/write-volume'
import { arcLengths } from '../../../src/shared/volume/curve'
import { nearestVoxel, toIndex } from '../../../src/shared/volume/grid'
import { samplePhantom } from '../../../src/shared/volume/phantom/sample'
import { scratchFolder } from '../folders'
import { mainJob } from '../main-job'
import { clickExport, dialog, message, scanShown } from '../window'
import { eventually } from './desktop'

/** What real Electron and the stand-in both offer to a test. */
export interface RunningDesktop {
  page: Page
  /** Runs a function in the main process, and hands it the `electron` module. */
  evaluate: ElectronApplication['evaluate']
  exitCode(): number | null | undefined
}

export type DesktopLauncher = (options: { args: string[]; dataFolder: string }) => Promise<RunningDesktop>

/** The main job on a scan named on the command line, with the native menus and dialogs, and the question on closing. */
export async function desktopJob(launch: DesktopLauncher) {
  const [folder, dataFolder] = [scratchFolder(), scratchFolder()]
  const drafts = () => readdirSync(join(dataFolder, 'drafts')).filter((name) => !name.startsWith('.'))
  const sample = samplePhantom()
  const scanPath = join(folder, 'my scan.nii')
  await writeAtomically([volumeFile(scanPath, sample.volume, 'a test', { modality: 'CT' })])

  const { page, evaluate, exitCode } = await launch({ args: [scanPath], dataFolder })
  const pageErrors: string[] = []
  page.on('pageerror', (error) => pageErrors.push(error.stack ?? error.message))
  page.setDefaultTimeout(90_000)
  await scanShown(page, 'my scan.nii')
  expect(await page.evaluate('[typeof greywayDesktop, typeof require, typeof process].join()')).toBe(
    'object,undefined,undefined'
  )

  async function saved(trigger: () => Promise<unknown>, name: string) {
    const path = join(folder, name)
    await evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath })
    }, path)
    await trigger()
    await eventually(() => existsSync(path)).toBe(true)
    return path
  }
  const { grid } = sample.volume
  const [start, ...ends] = [sample.start, ...sample.ends].map((point) => nearestVoxel(toIndex(grid, point)))
  const lengthsMm = sample.centrelines.map((line) => arcLengths(line).at(-1)!)
  await mainJob({ page, saved }, { ...sample, start, ends, lengthsMm })

  await evaluate(({ dialog }, parent) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [parent] })
  }, folder)
  await clickExport(page, 'usual set')
  await message(page, 'Exported results').waitFor()
  expect(readdirSync(join(folder, 'results'))).toEqual(expect.arrayContaining(['report.html', 'lumen.stl', '3d.png']))

  // macOS sends Cmd+Z to the menu when the page leaves it alone, as it does in a dialog.
  const fromMenu = (id: string) =>
    evaluate(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), id)
  await fromMenu('export')
  await dialog(page, 'Export').waitFor()
  await fromMenu('undo')
  await fromMenu('about')
  await dialog(page, 'Greyway').getByRole('button', { name: 'Close' }).click()
  expect(await page.getByText('Unsaved', { exact: true }).count()).toBe(0)

  await fromMenu('undo')
  await page.getByText('Unsaved', { exact: true }).waitFor()
  await eventually(
    () => existsSync(join(dataFolder, 'drafts')) && readdirSync(join(dataFolder, 'drafts'))
  ).toHaveLength(1)
  expect(pageErrors).toEqual([])

  await evaluate(({ BrowserWindow, dialog }) => {
    dialog.showMessageBox = async (_window, { buttons }) => ({ response: buttons.indexOf('Save') })
    BrowserWindow.getAllWindows()[0].close()
  })
  await eventually(exitCode).toBe(0)
  expect(JSON.parse(readFileSync(join(folder, 'case.greyway'), 'utf8')).work.ends).toHaveLength(1)
  expect(drafts()).toEqual([])
}
