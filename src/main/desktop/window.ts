import { join } from 'node:path'
import { BrowserWindow, dialog } from 'electron'
import { builtFile, packageRoot } from '../paths'
import type { PageLink } from './page-link'

/** The app's one window, still empty. Electron remembers its size and place under its `name`. */
export function createWindow(): BrowserWindow {
  return new BrowserWindow({
    name: 'main',
    windowStatePersistence: true,
    title: 'Greyway',
    width: 1360,
    height: 860,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: '#101317',
    icon: join(packageRoot, 'resources', 'icon.png'),
    webPreferences: {
      preload: builtFile('preload', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false
    }
  })
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return
  if (window.isMinimized()) window.restore()
  window.focus()
}

/** Asks before the window closes on unsaved work, whether by its button or by quitting. */
export function askBeforeClosing(window: BrowserWindow, page: PageLink): void {
  let state: 'open' | 'asking' | 'closing' = 'open'
  async function ask(): Promise<void> {
    state = 'asking'
    const { response } = await dialog.showMessageBox(window, {
      type: 'question',
      message: 'Save your work before closing?',
      detail: 'Your latest points and settings are not yet in a case file.',
      buttons: ['Save', 'Close without saving', 'Cancel'],
      defaultId: 0,
      cancelId: 2,
      noLink: true
    })
    // The page removes its autosaved draft. One that has hung does not hold the window open.
    if (response === 1) await page.settle('discard-work')
    const mayClose = response === 1 || (response === 0 && (await page.settle('save-case')))
    state = mayClose ? 'closing' : 'open'
    if (mayClose && !window.isDestroyed()) window.close()
  }
  window.on('close', (event) => {
    if (state === 'closing' || !page.unsaved) return
    event.preventDefault()
    if (state === 'open') void ask()
  })
}

/** Offers to load the page again when its process has died. The start screen then offers the autosaved work. */
export function recoverFromCrashes(window: BrowserWindow): void {
  window.webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message: reason === 'oom' ? 'The window ran out of memory.' : 'The window stopped unexpectedly.',
      detail: 'Reload it, and the start screen offers your autosaved work.',
      buttons: ['Reload', 'Quit'],
      defaultId: 0,
      cancelId: 0,
      noLink: true
    })
    if (window.isDestroyed()) return
    if (response === 0) window.webContents.reload()
    else window.close()
  })
}
