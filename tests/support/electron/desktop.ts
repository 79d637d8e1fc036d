import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, vi } from 'vitest'
import { builtEntry, packageRoot } from '../../../src/main/paths'
import { scratchFolder } from '../folders'
import { createStandIn } from './stand-in'

export const ORIGIN = 'app://greyway'
export const eventually = (read: () => unknown) => expect.poll(read, { timeout: 30_000, interval: 10 })

/** Loads the built desktop entry as `electron . ARGS` would, up to the moment before `ready`. It ends with the test. */
export async function loadDesktop({ args = [] as string[], hasLock = true, dataFolder = scratchFolder() } = {}) {
  const standIn = createStandIn({ hasLock })
  const { argv } = process
  vi.resetModules()
  vi.doMock('electron', () => standIn.electron)
  vi.stubEnv('GREYWAY_DATA_DIR', dataFolder)
  Object.assign(process, { argv: ['electron', packageRoot, ...args], defaultApp: true })
  onTestFinished(async () => {
    standIn.electron.app.emit('will-quit', { preventDefault() {} })
    await eventually(() => standIn.seen.solvers.filter(({ pid }) => pid)).toEqual([])
    process.argv = argv
    vi.unstubAllEnvs()
  })
  // Electron holds `ready` until this resolves, so an entry that awaited it would hang here too.
  await import(pathToFileURL(builtEntry('desktop')).href)
  return standIn
}

/** Lets a loaded entry become ready, and waits for its window. */
export async function showDesktop(standIn: ReturnType<typeof createStandIn>) {
  standIn.becomeReady()
  await eventually(() => standIn.seen.windows[0]?.webContents.world.greywayDesktop).toBeDefined()
  const [window] = standIn.seen.windows
  const contents = window.webContents
  return {
    ...standIn,
    window,
    contents,
    bridge: () => contents.world.greywayDesktop,
    /** `fetch`, as the page has it. */
    fetch: (path: string, init?: RequestInit) => standIn.main.request(ORIGIN + path, init, ORIGIN)
  }
}

export const startDesktop = async (options?: Parameters<typeof loadDesktop>[0]) =>
  showDesktop(await loadDesktop(options))
