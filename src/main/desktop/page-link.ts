import { isAbsolute } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron'
import { z } from 'zod'
import type { FileRef } from '../../shared/protocol/files'
import { pickRequestSchema, saveRequestSchema, type MenuCommand } from '../../shared/protocol/host'
import type { Openable } from '../../shared/protocol/start'
import type { FileGrants } from '../api/file-grants'
import { CHANNELS } from './channels'
import type { Launch } from './command-line'
import { FileDialogs } from './dialogs'
import { isOwnUrl } from './scheme'

const droppedSchema = z.array(z.string().refine(isAbsolute))
const PATIENCE_MS = 5000
const POLL_MS = 50

/** The main process's end of the preload's bridge. It hears only the window's own top frame, and checks what that says. */
export class PageLink {
  /** Whether the page holds work that is not in a case file. */
  unsaved = false
  private listening = false
  /** How often the user has cancelled a save dialog, or the page has crashed or been reloaded. */
  private setbacks = 0
  private waiting: Openable | undefined
  private readonly dialogs: FileDialogs

  constructor(
    private readonly window: BrowserWindow,
    private readonly files: FileGrants
  ) {
    this.dialogs = new FileDialogs(window)
    this.answer(CHANNELS.pick, async (request) => this.grant(await this.dialogs.pick(pickRequestSchema.parse(request))))
    this.answer(CHANNELS.adopt, async (paths) => this.grant(droppedSchema.parse(paths)))
    this.answer(CHANNELS.pickTarget, async (request) => {
      const path = await this.dialogs.pickTarget(saveRequestSchema.parse(request))
      if (path !== undefined) return files.grantTarget(path)
      this.setbacks++
      return null
    })
    this.hear(CHANNELS.unsaved, (unsaved) => (this.unsaved = unsaved === true))
    this.hear(CHANNELS.listening, () => {
      this.listening = true
      this.deliver()
    })
    const forgetPage = (): void => {
      this.unsaved = this.listening = false
      this.setbacks++
    }
    window.webContents.on('did-navigate', forgetPage).on('render-process-gone', forgetPage)
  }

  command(command: MenuCommand): void {
    if (!this.window.isDestroyed()) this.window.webContents.send(CHANNELS.command, command)
  }

  /** Has the page open a scan or a case, as soon as it listens. */
  open({ paths, selection }: Launch): void {
    const file = this.grant(paths)
    if (file) this.waiting = { file, selection }
    this.deliver()
  }

  /** Has the page save its work or give it up, and tells whether it did. Time spent in the save dialog does not count. */
  async settle(command: 'save-case' | 'discard-work'): Promise<boolean> {
    const { setbacks } = this
    this.command(command)
    for (let waitedMs = 0; this.unsaved && this.setbacks === setbacks && waitedMs < PATIENCE_MS;) {
      await delay(POLL_MS)
      waitedMs = this.dialogs.saving ? 0 : waitedMs + POLL_MS
    }
    return !this.unsaved && this.setbacks === setbacks
  }

  private deliver(): void {
    if (!this.listening || !this.waiting || this.window.isDestroyed()) return
    this.window.webContents.send(CHANNELS.open, this.waiting)
    this.waiting = undefined
  }

  private grant(paths: string[]): FileRef | null {
    return paths.length > 0 ? this.files.grant(paths) : null
  }

  private isFromPage({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
    if (this.window.isDestroyed() || sender !== this.window.webContents) return false
    return senderFrame !== null && senderFrame.parent === null && isOwnUrl(senderFrame.url)
  }

  private answer(channel: string, handler: (value: unknown) => Promise<FileRef | null>): void {
    ipcMain.handle(channel, (event, value: unknown) => {
      if (!this.isFromPage(event)) throw new Error("Only Greyway's own page may ask this.")
      return handler(value)
    })
  }

  private hear(channel: string, listener: (value: unknown) => void): void {
    ipcMain.on(channel, (event, value: unknown) => {
      if (this.isFromPage(event)) listener(value)
    })
  }
}
