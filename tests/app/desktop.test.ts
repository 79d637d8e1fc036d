import { _electron } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { electronBinary, hasDisplay } from '../../src/main/desktop/electron-binary'
import { packageRoot } from '../../src/main/paths'
import { desktopJob, type DesktopLauncher } from '../support/electron/desktop-job'
import { launchInChromium } from '../support/electron/page'

const timeout = 420_000
const binary = electronBinary()

const launchElectron: DesktopLauncher = async ({ args, dataFolder }) => {
  const app = await _electron.launch({
    // Without a path, Playwright would load the npm package, which downloads.
    executablePath: binary,
    args: [packageRoot, ...args],
    env: { ...process.env, GREYWAY_DATA_DIR: dataFolder }
  })
  const child = app.process()
  // A plain close would wait at the question about unsaved work.
  onTestFinished(async () => {
    if (child.exitCode === null) await app.evaluate(({ app }) => app.exit(1)).catch(() => undefined)
  })
  return { page: await app.firstWindow(), evaluate: app.evaluate.bind(app), exitCode: () => child.exitCode }
}

test("the desktop app does the main job in Chromium, with a stand-in for Electron's module", { timeout }, () =>
  desktopJob(launchInChromium)
)

test('the desktop app does the main job in real Electron', { timeout }, async ({ skip }) => {
  const lack = !binary ? "Electron's binary is not installed" : !hasDisplay() ? 'there is no display' : undefined
  if (process.env.GREYWAY_REQUIRE_ELECTRON) expect(lack).toBeUndefined()
  if (lack) {
    // Only the verbose reporter shows the note of a skipped test.
    console.warn(`Skipped the test in real Electron: ${lack}.`)
    skip(lack)
  }
  await desktopJob(launchElectron)
})
