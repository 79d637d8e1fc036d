import { EventEmitter, once } from 'node:events'
import { existsSync } from 'node:fs'
import { BrowserWindow, prevented } from './browser-window'
import { UtilityProcess } from './utility-process'

/**
 * A stand-in for the `electron` module, with the controls that a test needs. It has only what Greyway uses, and throws
 * where Electron's documentation forbids a call. It shows that Greyway keeps those rules, not that Electron runs it.
 */
export function createStandIn({ hasLock = true } = {}) {
  const seen = {
    ready: false,
    exitCode: undefined as number | undefined,
    lockData: undefined as unknown,
    paths: {},
    switches: [] as string[],
    privileges: {},
    session: {},
    menuItems: [],
    dialogs: [],
    windows: [] as BrowserWindow[],
    solvers: [] as UtilityProcess[]
  }
  /** What the user will answer to the next dialogs: paths, a button's label, or null to cancel. */
  const answers = []
  const schemeHandlers = new Map()
  const ipcHandlers = new Map()

  const only =
    (ready: boolean, call) =>
    (...args) => {
      if (seen.ready !== ready)
        throw new Error(`This can only be called ${ready ? 'after' : 'before'} the app is ready.`)
      return call(...args)
    }
  const beforeReady = (call) => only(false, call)
  const afterReady = (call) => only(true, call)

  const app = Object.assign(new EventEmitter(), {
    whenReady: () => once(app, 'ready'),
    setPath: beforeReady((name, path) => {
      if (!existsSync(path)) throw new Error(`${path} does not exist.`)
      if (seen.lockData) throw new Error('The lock was taken in the earlier folder.')
      seen.paths[name] = path
    }),
    commandLine: { appendSwitch: beforeReady((name) => void seen.switches.push(name)) },
    disableDomainBlockingFor3DAPIs: beforeReady(() => undefined),
    requestSingleInstanceLock(data) {
      seen.lockData = structuredClone(data)
      return hasLock
    },
    quit() {
      for (const window of seen.windows) if (!window.isDestroyed()) window.close()
      const closed = seen.windows.every((window) => window.isDestroyed())
      if (closed && seen.exitCode === undefined && !prevented(app, 'will-quit')) app.exit(0)
    },
    exit: (code) => void (seen.exitCode ??= code)
  })

  const ipc = Object.assign(new EventEmitter(), {
    handle(channel, handler) {
      if (ipcHandlers.has(channel)) throw new Error(`Attempted to register a second handler for '${channel}'`)
      ipcHandlers.set(channel, handler)
    }
  })

  /** A request as `protocol.handle` gets it: with a whole body, no Host header, and no way to abort it. */
  async function request(url: string, init: RequestInit = {}, initiatorOrigin?: string): Promise<Response> {
    const scheme = new URL(url).protocol.slice(0, -1)
    const { standard, supportFetchAPI } = seen.privileges[scheme] ?? {}
    if (!schemeHandlers.has(scheme) || (initiatorOrigin && !(standard && supportFetchAPI))) {
      throw new TypeError(`URL scheme "${scheme}" is not supported.`)
    }
    const sent = new Request(url, { method: init.method, body: init.body })
    return schemeHandlers.get(scheme)(Object.assign(sent, initiatorOrigin && { initiatorOrigin }))
  }
  const main = { ipc, request, invoke: async (channel, ...args) => ipcHandlers.get(channel)(...args) }

  const ask = (reply) =>
    afterReady(async (window, options) => {
      if (window.isDestroyed()) throw new TypeError('Object has been destroyed')
      seen.dialogs.push(options)
      if (answers.length === 0) throw new Error(`Nobody expected the dialog "${options.title ?? options.message}".`)
      return reply(await answers.shift(), options)
    })

  const keep = (name: string) => (value) => void (seen.session[name] = value)
  const defaultSession = Object.assign(new EventEmitter(), {
    setPermissionRequestHandler: keep('request'),
    setPermissionCheckHandler: keep('check'),
    setDevicePermissionHandler: keep('device'),
    setSpellCheckerEnabled: keep('spellChecker'),
    setSpellCheckerLanguages: keep('languages')
  })

  const electron = {
    app,
    ipcMain: ipc,
    nativeTheme: {},
    session: Object.defineProperty({}, 'defaultSession', { get: afterReady(() => defaultSession) }),
    protocol: {
      registerSchemesAsPrivileged: beforeReady((schemes) => {
        seen.privileges = Object.fromEntries(schemes.map(({ scheme, privileges }) => [scheme, privileges]))
      }),
      handle: afterReady((scheme, handler) => void schemeHandlers.set(scheme, handler))
    },
    Menu: {
      buildFromTemplate: (template) => template,
      setApplicationMenu: (menu) => void (seen.menuItems = menu.flatMap(({ submenu }) => submenu ?? [])),
      getApplicationMenu: () => ({ getMenuItemById: (id) => seen.menuItems.find((item) => item.id === id) })
    },
    utilityProcess: {
      fork: afterReady((script, args) => seen.solvers[seen.solvers.push(new UtilityProcess(script, args)) - 1])
    },
    dialog: {
      showOpenDialog: ask((paths, { properties }) => {
        if (properties.includes('openFile') && properties.includes('openDirectory'))
          throw new Error('Files or a folder.')
        return { canceled: !paths, filePaths: paths ?? [] }
      }),
      showSaveDialog: ask((path) => ({ canceled: !path, filePath: path ?? '' })),
      showMessageBox: ask((label, { buttons, cancelId }) => {
        if (label && !buttons.includes(label)) throw new Error(`There is no button "${label}".`)
        return { response: label ? buttons.indexOf(label) : cancelId }
      }),
      showErrorBox: (title, message) => void seen.dialogs.push({ title, message })
    },
    BrowserWindow: class extends BrowserWindow {
      static getAllWindows = () => seen.windows.filter((window) => !window.isDestroyed())

      constructor(options) {
        super(afterReady(() => options)(), main)
        seen.windows.push(this)
        app.emit('web-contents-created', {}, this.webContents)
        this.on('closed', () => setImmediate(() => app.emit('window-all-closed')))
      }
    }
  }

  function becomeReady() {
    seen.ready = true
    if (seen.exitCode === undefined) app.emit('ready')
  }
  return { electron, seen, answers, main, becomeReady }
}
