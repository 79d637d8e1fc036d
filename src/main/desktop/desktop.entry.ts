import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { app, dialog, nativeTheme, session } from 'electron'
import { messageOf } from '../../shared/errors'
import { createService } from '../api/service'
import { dataFolder } from '../data-folder'
import { ANNOUNCE_SWITCH, launchSchema, parseLaunch, STARTED_LINE, type Launch } from './command-line'
import { lockContents, lockSession } from './lockdown'
import { installMenu } from './menu'
import { PageLink } from './page-link'
import { PAGE_URL, registerScheme, serveScheme } from './scheme'
import { forkUtilitySolver } from './utility-solver'
import { askBeforeClosing, bringForward, createWindow, recoverFromCrashes } from './window'

/** Whether `greyway open` started this, and waits to hear how it went. */
const announcing = process.argv.includes(ANNOUNCE_SWITCH)

/** Everything that must precede `ready`. Electron holds that event until this module has run, so it is never awaited. */
function prepare(): void {
  const profile = join(dataFolder(), 'electron')
  mkdirSync(profile, { recursive: true })
  app.setPath('userData', profile)

  let first = parseLaunch(process.argv, Boolean(process.defaultApp))
  if (!app.requestSingleInstanceLock(first)) return app.exit(0)

  // macOS names the file by an event, which may come before there is a window.
  let open = (launch: Launch): void => void (first = launch)
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open({ paths: [path], selection: {} })
  })
  app.on('second-instance', (_event, _argv, _folder, launch) => {
    open(launchSchema.safeParse(launch).data ?? { paths: [], selection: {} })
  })
  app.on('web-contents-created', (_event, contents) => lockContents(contents))
  app.on('window-all-closed', () => app.quit())
  // A large volume can reset the graphics driver, after which Chromium would refuse WebGL until a restart.
  app.disableDomainBlockingFor3DAPIs()
  // Chromium has no WebGL without a graphics card, as in a virtual machine or a remote desktop, unless it may draw in
  // software. That is unsafe only for pages from strangers.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader')
  registerScheme()

  app
    .whenReady()
    .then(() => {
      open = start()
      open(first)
    })
    .catch(fail)
}

/** Starts the service and the window, and gives the way to open a file in it. */
function start(): (launch: Launch) => void {
  const service = createService({ forkSolver: forkUtilitySolver })
  app.once('will-quit', (event) => {
    event.preventDefault()
    void service.close().finally(() => app.exit(0))
  })
  lockSession(session.defaultSession)
  serveScheme((request) => service.app.fetch(request))
  nativeTheme.themeSource = 'dark'

  const window = createWindow()
  const page = new PageLink(window, service.files)
  installMenu((command) => page.command(command))
  askBeforeClosing(window, page)
  window.loadURL(PAGE_URL).then(
    () => {
      recoverFromCrashes(window)
      if (announcing) console.log(STARTED_LINE)
    },
    // Closing the window while it loads is no failure.
    (error: unknown) => window.isDestroyed() || fail(error)
  )
  return (launch) => {
    page.open(launch)
    bringForward(window)
  }
}

function fail(error: unknown): void {
  console.error(`Error: ${messageOf(error)}`)
  if (!announcing) dialog.showErrorBox('Greyway could not start', messageOf(error))
  app.exit(1)
}

try {
  prepare()
} catch (error) {
  fail(error)
}
