import { existsSync, mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { electronBinary } from '../../src/main/desktop/electron-binary'
import { fetchElectronBinary } from '../../src/main/desktop/fetch-binary'
import { checkout } from '../support/electron/checkout'
import { scratchFolder } from '../support/folders'

/** What Electron's installer does once it has the archive, in its order. */
const UNPACK = `fs.mkdirSync('dist'); fs.writeFileSync('dist/electron', ''); fs.writeFileSync('dist/version', '45.0.0');`
const INSTALL = `${UNPACK} fs.writeFileSync('path.txt', 'electron');`

async function fetched(root: string, stallLimitMs?: number) {
  const lines: string[] = []
  await fetchElectronBinary(root, (line) => lines.push(line), stallLimitMs)
  return lines
}

test("Electron's installer is run once", async () => {
  const { root } = checkout(INSTALL)
  expect(await fetched(root)).toEqual([expect.stringMatching(/^Fetching Electron/)])
  expect(basename(electronBinary(root)!)).toBe('electron')
  expect(await fetched(root)).toEqual([])
})

test('a failure is told in one line, and tried again only after a day', async () => {
  const { root } = checkout(`throw new TypeError('fetch failed')`)
  const mark = join(root, '.cache', 'electron-download-failed')
  const [, failure] = await fetched(root)
  expect(failure).toMatch(/^Electron could not be fetched \(TypeError: fetch failed\)\. /)
  expect(failure).toContain(`delete ${mark}`)
  expect(await fetched(root)).toEqual([])
  utimesSync(mark, 0, 0)
  expect(await fetched(root)).toHaveLength(2)
})

test('an installer that hangs is stopped', async () => {
  expect((await fetched(checkout('setTimeout(() => {}, 60000)').root, 200))[1]).toMatch(/nothing came for/)
})

test('a slow download shows its progress, and goes on for as long as it advances', async () => {
  const { root } = checkout(`
    const grow = setInterval(() => fs.appendFileSync(require('os').tmpdir() + '/a.zip', Buffer.alloc(1e5)), 50)
    setTimeout(() => { clearInterval(grow); ${INSTALL} }, 2500)`)
  expect(await fetched(root, 2000)).toEqual(expect.arrayContaining(['  1 MB fetched']))
  expect(electronBinary(root)).toBeDefined()
  expect(existsSync(join(root, '.cache', 'electron-download'))).toBe(false)
})

test.each(['HTTPS_PROXY', 'npm_config_https_proxy'])('the installer is told to use the proxy of %s', async (name) => {
  vi.stubEnv(name, 'http://proxy.invalid')
  const { root, folder } = checkout(`fs.writeFileSync('env', JSON.stringify(process.env))`)
  await fetched(root)
  expect(JSON.parse(readFileSync(join(folder, 'env'), 'utf8'))).toMatchObject({
    ELECTRON_GET_USE_PROXY: 'true',
    HTTPS_PROXY: 'http://proxy.invalid'
  })
})

test.each([
  ['is half unpacked', UNPACK],
  ['is of another version', `${INSTALL} fs.writeFileSync('dist/version', '44.0.0')`]
])('a binary that %s does not count as installed', async (_what, installer) => {
  const { root } = checkout(installer)
  expect((await fetched(root))[1]).toMatch(/could not be fetched/)
  expect(electronBinary(root)).toBeUndefined()
})

test.each(['ELECTRON_SKIP_BINARY_DOWNLOAD', 'ELECTRON_OVERRIDE_DIST_PATH'])(
  '%s turns the download off',
  async (name) => {
    vi.stubEnv(name, scratchFolder())
    const { root, folder } = checkout(`fs.writeFileSync('ran', '')`)
    expect(await fetched(root)).toEqual([])
    expect(existsSync(join(folder, 'ran'))).toBe(false)
  }
)

test.each([
  ['linux', 'electron'],
  ['win32', 'electron.exe'],
  ['darwin', 'Electron.app/Contents/MacOS/Electron']
])('on %s, ELECTRON_OVERRIDE_DIST_PATH finds %s', (system, name) => {
  const [{ root }, dist, { platform }] = [checkout(), scratchFolder(), process]
  mkdirSync(dirname(join(dist, name)), { recursive: true })
  writeFileSync(join(dist, name), '')
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', dist)
  Object.defineProperty(process, 'platform', { value: system })
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }))
  expect(electronBinary(root)).toBe(join(dist, name))
})
