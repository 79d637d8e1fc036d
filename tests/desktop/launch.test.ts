import { readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test, vi } from 'vitest'
import { parseLaunch, STARTED_LINE } from '../../src/main/desktop/command-line'
import { launchDesktop } from '../../src/main/desktop/launch'
import { checkout } from '../support/electron/checkout'
import { scratchFolder } from '../support/folders'

/** A checkout whose Electron is Node, and whose app is `script`. */
function checkoutRunning(script: string) {
  const { root, folder } = checkout()
  writeFileSync(join(folder, 'path.txt'), basename(process.execPath))
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', dirname(process.execPath))
  writeFileSync(join(root, 'index.js'), script)
  return root
}

const nothing = { selection: {} }

describe('launching', () => {
  test('hands over the path and the selection, and ends as the app does', async () => {
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1')
    const root = checkoutRunning(`
      require('fs').writeFileSync(__dirname + '/seen', JSON.stringify([process.argv, process.env.ELECTRON_RUN_AS_NODE]))
      console.log('${STARTED_LINE}')
      process.exitCode = 3`)
    const selection = { series: '4', frame: 1 }
    expect(await launchDesktop({ path: '-a "b" $c.nii', selection }, { root })).toEqual({ ran: true, exitCode: 3 })
    const [argv, runAsNode] = JSON.parse(readFileSync(join(root, 'seen'), 'utf8'))
    expect(parseLaunch(argv, true)).toEqual({ paths: [resolve('-a "b" $c.nii')], selection })
    expect(runAsNode).toBeNull()
  })

  test('a second launch, which ends at once, counts as run', async () => {
    expect(await launchDesktop(nothing, { root: checkoutRunning('') })).toEqual({ ran: true, exitCode: 0 })
  })

  test('says what is missing', async () => {
    expect((await launchDesktop(nothing, { root: scratchFolder() })).reason).toBe('Electron is not installed')
    expect((await launchDesktop(nothing, checkout())).reason).toBe("Electron's binary is not installed")
    vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', scratchFolder())
    expect((await launchDesktop(nothing, checkout())).reason).toMatch(/^ELECTRON_OVERRIDE_DIST_PATH names no/)
  })

  test.runIf(process.platform === 'linux')('needs a display', async () => {
    const root = checkoutRunning('')
    for (const name of ['DISPLAY', 'WAYLAND_DISPLAY']) vi.stubEnv(name, undefined)
    expect(await launchDesktop(nothing, { root })).toEqual({ ran: false, reason: 'there is no display' })
  })

  test.each([
    ['[1:FATAL] Running as root without --no-sandbox is not supported.', /does not run as root$/],
    [
      '[1:FATAL] The SUID sandbox helper binary was found, but is not configured correctly.',
      /not allow Electron's sandbox/
    ],
    ['electron: error while loading shared libraries: libnss3.so: cannot open', /system library libnss3\.so$/],
    ['[1:ERROR] Missing X server or $DISPLAY', /cannot reach the display$/],
    ['noise\nError: no such page\n  at main', /^Electron failed at start \(Error: no such page\)$/],
    ['', /^Electron failed at start \(exit code 1\)$/]
  ])('explains %j in one line', async (stderr, reason) => {
    const root = checkoutRunning(`console.error(${JSON.stringify(stderr)}); process.exitCode = 1`)
    expect(await launchDesktop(nothing, { root })).toEqual({ ran: false, reason: expect.stringMatching(reason) })
  })

  test('gives up on an Electron that shows nothing', async () => {
    const root = checkoutRunning('setTimeout(() => {}, 60000)')
    expect((await launchDesktop(nothing, { root, startLimitMs: 200 })).reason).toMatch(/no window within/)
  })

  test("an installed app finds its files among Chromium's switches", () => {
    const paths = [resolve('a b.greyway'), resolve('c.nii')]
    const argv = ['greyway', '--allow-file-access-from-files', pathToFileURL(paths[0]).href, 'c.nii']
    expect(parseLaunch(argv, false)).toEqual({ paths, selection: {} })
  })
})
