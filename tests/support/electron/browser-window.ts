import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import { compileFunction } from 'node:vm'
import { cross } from './wire.mjs'

/** Emits an event that can be prevented, and tells whether it was. */
export function prevented(emitter: EventEmitter, name: string, details = {}, ...args: unknown[]) {
  let wasPrevented = false
  emitter.emit(name, { ...details, preventDefault: () => (wasPrevented = true) }, ...args)
  return wasPrevented
}

/** Files that came from the disk. Any other has no path. */
export const filePaths = new WeakMap<File, string>()

/** A renderer with no page in it. It runs the preload as a sandbox does, and keeps what that exposes in `world`. */
export class WebContents extends EventEmitter {
  world = {}
  mainFrame = { url: 'about:blank', parent: null }
  windowOpenHandler = () => ({ action: 'allow' })
  private fromMain = new EventEmitter()

  constructor(
    private readonly preload: string,
    private readonly main
  ) {
    super()
  }

  async loadURL(url: string) {
    await this.main.request(url)
    this.mainFrame = { url, parent: null }
    this.fromMain = new EventEmitter()
    this.emit('did-navigate', {}, url)
    this.runPreload()
  }

  reload() {
    void this.loadURL(this.mainFrame.url)
  }

  /** A message that finds no listener is lost. */
  send(channel: string, ...args: unknown[]) {
    const [page, copies] = [this.fromMain, cross(args)]
    setImmediate(() => page.emit(channel, { sender: 'ipcRenderer' }, ...copies))
  }

  setWindowOpenHandler(handler) {
    this.windowOpenHandler = handler
  }

  private runPreload() {
    const event = { sender: this, senderFrame: this.mainFrame }
    const electron = {
      contextBridge: { exposeInMainWorld: (name, api) => (this.world = { [name]: Object.freeze({ ...api }) }) },
      ipcRenderer: {
        on: (channel, listener) => void this.fromMain.on(channel, listener),
        invoke: async (channel, ...args) => cross(await this.main.invoke(channel, event, ...cross(args))),
        send: (channel, ...args) =>
          void setImmediate((copies) => this.main.ipc.emit(channel, event, ...copies), cross(args))
      },
      webUtils: {
        getPathForFile(file) {
          if (!(file instanceof File)) throw new TypeError('getPathForFile takes a File.')
          return filePaths.get(file) ?? ''
        }
      }
    }
    const require = (name: string) => {
      if (name !== 'electron') throw new Error(`A sandboxed preload cannot load ${name}.`)
      return electron
    }
    // As a plain function's body, so that `import` is a syntax error.
    compileFunction(readFileSync(this.preload, 'utf8'), ['require', 'exports'])(require, {})
  }
}

export class BrowserWindow extends EventEmitter {
  minimised = false
  focusCount = 0
  private contents: WebContents | undefined

  constructor(
    readonly options,
    main
  ) {
    super()
    this.contents = new WebContents(options.webPreferences.preload, main)
  }

  get webContents() {
    if (!this.contents) throw new TypeError('Object has been destroyed')
    return this.contents
  }

  loadURL = (url: string) => this.webContents.loadURL(url)
  isDestroyed = () => !this.contents
  isMinimized = () => this.minimised
  restore = () => void (this.minimised = false)
  focus = () => void this.focusCount++

  close() {
    if (prevented(this, 'close')) return
    this.contents = undefined
    this.emit('closed')
  }
}
