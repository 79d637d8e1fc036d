import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { STARTED_LINE } from '../../src/main/desktop/command-line'
import { MENU_COMMANDS } from '../../src/shared/protocol/host'
import { prevented } from '../support/electron/browser-window'
import { eventually, loadDesktop, showDesktop, startDesktop } from '../support/electron/desktop'
import { scratchFolder } from '../support/folders'

function listen(register) {
  const heard = []
  register((value) => heard.push(value))
  return heard
}

function silenced(method: 'log' | 'error') {
  const spy = vi.spyOn(console, method).mockImplementation(() => undefined)
  onTestFinished(() => spy.mockRestore())
  return spy
}

describe('starting', () => {
  test('tells `greyway open` once the page is there, and asks Electron to remember the window', async () => {
    const log = silenced('log')
    const { window } = await startDesktop({ args: ['--announce'] })
    expect(log).toHaveBeenCalledWith(STARTED_LINE)
    expect(window.options).toMatchObject({ name: 'main', windowStatePersistence: true })
  })

  test('a failure is shown, and ends the app with 1', async () => {
    silenced('error')
    const dataFolder = join(scratchFolder(), 'a file')
    writeFileSync(dataFolder, '')
    const { seen } = await loadDesktop({ dataFolder })
    expect(seen).toMatchObject({ exitCode: 1, dialogs: [{ title: 'Greyway could not start' }] })
  })

  test('a file that macOS names before `ready` is opened once the page listens', async () => {
    const loaded = await loadDesktop()
    expect(prevented(loaded.electron.app, 'open-file', {}, join(scratchFolder(), 'early.greyway'))).toBe(true)
    const { bridge } = await showDesktop(loaded)
    await delay(20)
    const opened = listen(bridge().onOpen)
    await eventually(() => opened).toMatchObject([{ file: { name: 'early.greyway' } }])
  })

  test('a second launch hands its file to the first, and ends', async () => {
    const second = await loadDesktop({ hasLock: false, args: ['--selection={"series":"7"}', 'late.nii'] })
    second.becomeReady()
    expect(second.seen).toMatchObject({ exitCode: 0, windows: [] })

    const { electron, window, bridge } = await startDesktop()
    const opened = listen(bridge().onOpen)
    window.minimised = true
    window.focusCount = 0
    electron.app.emit('second-instance', {}, [], '', second.seen.lockData)
    await eventually(() => opened).toMatchObject([{ file: { name: 'late.nii' }, selection: { series: '7' } }])
    expect(window).toMatchObject({ minimised: false, focusCount: 1 })
  })
})

test('the menus send every command once, and leave the shortcuts to the page', async () => {
  const { bridge, seen } = await startDesktop()
  const commands = listen(bridge().onCommand)
  const items = seen.menuItems.filter(({ click }) => click)
  for (const { click } of items) click()
  await eventually(() => commands.toSorted()).toEqual(MENU_COMMANDS.filter((id) => id !== 'discard-work').toSorted())
  expect(items.filter((item) => item.accelerator && item.registerAccelerator !== false)).toEqual([])
})

test('Ctrl+= and the number pad zoom, as well as Ctrl+Plus', async () => {
  const { seen } = await startDesktop()
  expect(seen.menuItems.filter(({ role }) => role === 'zoomIn').map(({ accelerator }) => accelerator)).toEqual([
    undefined,
    'CmdOrCtrl+=',
    'CmdOrCtrl+numadd'
  ])
})

describe('closing', () => {
  async function withUnsavedWork() {
    const desktop = await startDesktop()
    desktop.bridge().setUnsaved(true)
    await delay(5)
    return desktop
  }

  test('with nothing unsaved, it asks nothing and quits', async () => {
    const { window, seen } = await startDesktop()
    window.close()
    await eventually(() => seen.exitCode).toBe(0)
    expect(seen.dialogs).toEqual([])
  })

  test('asks once about unsaved work, and Cancel keeps the window', async () => {
    const { electron, window, seen, answers, bridge } = await withUnsavedWork()
    const commands = listen(bridge().onCommand)
    answers.push('Cancel', 'Close without saving')
    electron.app.quit()
    window.close()
    await delay(20)
    expect(seen.dialogs).toHaveLength(1)
    expect(window.isDestroyed()).toBe(false)
    window.close()
    await eventually(() => commands).toEqual(['discard-work'])
    expect(window.isDestroyed()).toBe(false)
    bridge().setUnsaved(false)
    await eventually(() => seen.exitCode).toBe(0)
  })

  test('a cancelled save dialog ends the closing, so that a later save leaves the window open', async () => {
    const { window, answers, bridge } = await withUnsavedWork()
    const commands = listen(bridge().onCommand)
    answers.push('Save', null)
    window.close()
    await eventually(() => commands).toEqual(['save-case'])
    await bridge().pickTarget({ title: 'Save', name: 'case.greyway' })
    bridge().setUnsaved(false)
    await delay(150)
    expect(window.isDestroyed()).toBe(false)
  })

  test('Save closes the window only after the page has saved', async () => {
    const { window, seen, answers, bridge } = await withUnsavedWork()
    const commands = listen(bridge().onCommand)
    answers.push('Save')
    window.close()
    await eventually(() => commands).toEqual(['save-case'])
    await delay(150)
    expect(window.isDestroyed()).toBe(false)
    bridge().setUnsaved(false)
    await eventually(() => seen.exitCode).toBe(0)
  })

  test('a crashed page is reloaded on request, and no longer holds the window open', async () => {
    const { window, contents, seen, answers, bridge } = await withUnsavedWork()
    const crashed = bridge()
    answers.push('Reload')
    contents.emit('render-process-gone', {}, { reason: 'oom' })
    await eventually(() => bridge() !== crashed).toBe(true)
    expect(seen.dialogs).toMatchObject([{ message: 'The window ran out of memory.' }])
    window.close()
    expect(window.isDestroyed()).toBe(true)
  })
})

describe('dialogs', () => {
  const filters = [
    { name: 'NRRD', extensions: ['nrrd'] },
    { name: 'NIfTI', extensions: ['nii', 'nii.gz'] }
  ]
  const request = { title: 'Export', name: 'distance.nii.gz', filters }

  test('opening offers files of any name, remembers the folder, and can be cancelled', async () => {
    const { bridge, answers, seen } = await startDesktop()
    const folder = scratchFolder()
    answers.push([join(folder, 'IM0001')], null)
    expect(await bridge().pick({ title: 'Open', kind: 'files', filters })).toMatchObject({ name: 'IM0001' })
    expect(await bridge().pick({ title: 'Open', kind: 'folder' })).toBeNull()
    expect(seen.dialogs[0].filters.at(-1).extensions).toEqual(['*'])
    expect(seen.dialogs[1]).toMatchObject({ defaultPath: folder, properties: ['openDirectory'] })
  })

  test.each([
    ['map', 'map.nii.gz'],
    ['map.v2', 'map.v2.nii.gz'],
    ['aorta.gz', 'aorta.nii.gz'],
    ['map.NRRD', 'map.NRRD'],
    ['map.nii', 'map.nii']
  ])('saving as %s writes %s', async (typed, name) => {
    const { bridge, answers, seen } = await startDesktop()
    answers.push(join(scratchFolder(), typed))
    expect(await bridge().pickTarget(request)).toMatchObject({ name })
    expect(seen.dialogs[0].filters[0]).toEqual({ name: 'NIfTI', extensions: ['nii.gz', 'nii'] })
  })

  test('a set goes into a new folder within the chosen one, beside an earlier export of its name', async () => {
    const { bridge, answers } = await startDesktop()
    const parent = scratchFolder()
    const folder = { title: 'Export', name: 'P017-results', kind: 'folder' }
    answers.push([parent], [parent], null)
    expect(await bridge().pickTarget(folder)).toMatchObject({ name: 'P017-results' })
    mkdirSync(join(parent, 'P017-results'))
    expect(await bridge().pickTarget(folder)).toMatchObject({ name: 'P017-results-2' })
    expect(await bridge().pickTarget(folder)).toBeNull()
  })

  test('an added extension never replaces a file unasked', async () => {
    const { bridge, answers } = await startDesktop()
    const typed = join(scratchFolder(), 'map')
    writeFileSync(`${typed}.nii.gz`, 'earlier work')
    answers.push(typed, 'Cancel', typed, 'Replace')
    expect(await bridge().pickTarget(request)).toBeNull()
    expect(await bridge().pickTarget(request)).toMatchObject({ name: 'map.nii.gz' })
  })
})
