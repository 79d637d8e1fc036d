import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { CHANNELS } from '../../src/main/desktop/channels'
import { filePaths, prevented } from '../support/electron/browser-window'
import { ORIGIN, startDesktop } from '../support/electron/desktop'
import { scratchFolder } from '../support/folders'

test('the window is sandboxed and isolated, and its scheme has no more privileges than it needs', async () => {
  const { window, seen } = await startDesktop()
  expect(window.options.webPreferences).toEqual({
    preload: expect.stringMatching(/preload\.cjs$/),
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webviewTag: false,
    spellcheck: false
  })
  expect(seen.switches).toEqual(['enable-unsafe-swiftshader'])
  expect(seen.privileges).toEqual({ app: { standard: true, secure: true, supportFetchAPI: true, stream: true } })
})

test('the page cannot navigate, open windows or attach webviews', async () => {
  const { contents } = await startDesktop()
  for (const url of ['https://example.invalid/', 'file:///scan.html', 'app://other/', `${ORIGIN}/api/start`]) {
    expect(prevented(contents, 'will-navigate', { url })).toBe(true)
    expect(contents.windowOpenHandler({ url })).toEqual({ action: 'deny' })
  }
  expect(prevented(contents, 'will-navigate', { url: `${ORIGIN}/` })).toBe(false)
  expect(prevented(contents, 'will-attach-webview')).toBe(true)
})

test('permissions, devices, downloads and the spell checker are off', async () => {
  const { electron, seen, contents } = await startDesktop()
  const answer = vi.fn()
  seen.session.request(contents, 'media', answer)
  expect(answer).toHaveBeenCalledWith(false)
  expect(seen.session.check(contents, 'clipboard-read')).toBe(false)
  expect(seen.session.device({ deviceType: 'usb' })).toBe(false)
  expect(seen.session).toMatchObject({ spellChecker: false, languages: [] })
  expect(prevented(electron.session.defaultSession, 'will-download')).toBe(true)
})

test("the scheme answers only the app's own page", async () => {
  const { main, fetch } = await startDesktop()
  expect((await fetch('/api/start')).status).toBe(200)
  expect((await main.request(`${ORIGIN}/api/start`, {}, 'null')).status).toBe(403)
  expect((await main.request('app://other/api/start', {}, ORIGIN)).status).toBe(403)
  expect((await fetch('/..%2f..%2fpackage.json')).status).toBe(404)
})

test("only the window's own top frame is heard", async () => {
  const { main, contents, window, seen } = await startDesktop()
  const strangers = [
    { sender: {}, senderFrame: contents.mainFrame },
    { sender: contents, senderFrame: null },
    { sender: contents, senderFrame: { url: `${ORIGIN}/`, parent: contents.mainFrame } },
    { sender: contents, senderFrame: { url: `${ORIGIN}.other/`, parent: null } }
  ]
  for (const event of strangers) {
    for (const channel of [CHANNELS.pick, CHANNELS.pickTarget, CHANNELS.adopt]) {
      await expect(main.invoke(channel, event, [])).rejects.toThrow(/own page/)
    }
    main.ipc.emit(CHANNELS.unsaved, event, true)
  }
  window.close()
  expect(window.isDestroyed()).toBe(true)
  expect(seen.dialogs).toEqual([])
})

test('the bridge takes no path from the page, gives it none, and checks what it is sent', async () => {
  const { bridge } = await startDesktop()
  const path = join(scratchFolder(), 'scan.nii')
  expect(Object.keys(bridge()).sort()).toEqual([
    'adoptDropped',
    'onCommand',
    'onOpen',
    'pick',
    'pickTarget',
    'setUnsaved'
  ])
  expect(() => bridge().adoptDropped([path])).toThrow(/takes a File/)
  expect(await bridge().adoptDropped([new File([], path)])).toBeNull()
  await expect(bridge().pick({ title: 'Open', kind: 'anything' })).rejects.toThrow(/kind/)

  const dropped = new File([], 'scan.nii')
  filePaths.set(dropped, path)
  expect(await bridge().adoptDropped([dropped])).toEqual({ id: expect.not.stringContaining('scan'), name: 'scan.nii' })
})
