import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { wantsDesktop, withSwallowedOptions } from '../../scripts/start-arguments.mjs'
import { STARTED_LINE } from '../../src/main/desktop/command-line'
import { scratchFolder } from '../support/folders'

const onUnix = test.skipIf(process.platform === 'win32')

// The arguments and variables are those that npm 11 gives when the `--` is missing.
test.each([
  [['a.nii'], { npm_config_browser: 'true' }, ['a.nii', '--browser'], false],
  [['8080'], { npm_config_open: '', npm_config_port: 'true' }, ['--no-open', '--port=8080'], false],
  [[], { npm_config_port: '8080' }, ['--port=8080'], false],
  [[], { npm_config_browser: 'firefox' }, [], true],
  [['info', 'a.nii'], { npm_config_browser: 'true' }, ['info', 'a.nii'], false]
])('npm start with %j and %j runs greyway with %j', (given, env, args, desktop) => {
  expect(withSwallowedOptions(given, env)).toEqual(args)
  expect(wantsDesktop(args)).toBe(desktop)
})

onUnix('the AppArmor profile names just the one program, whatever its path holds', () => {
  const folder = realpathSync(scratchFolder())
  mkdirSync(join(folder, 'my work [2]'))
  writeFileSync(join(folder, 'my work [2]', 'electron'), '')
  const args = ['scripts/apparmor.mjs', join(folder, 'my work [2]', 'electron')]
  expect(execFileSync(process.execPath, args, { encoding: 'utf8' })).toContain(
    ` "${folder}/my work \\[2\\]/electron" flags=(unconfined) {\n  userns,\n}`
  )
})

onUnix.each([
  [`echo '${STARTED_LINE}'; test -f "$3" && touch "$GREYWAY_DATA_DIR/recent.json"; exec sleep 60`, 0, /opened a scan/],
  ['echo "FATAL No usable sandbox" >&2; exit 1', 1, /does not allow Electron's sandbox/]
])('the check of a packaged app, on a mock that does %j, ends with %i', (script, code, said) => {
  const program = join(scratchFolder(), 'mock app')
  writeFileSync(program, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  const args = ['--import=tsx', 'scripts/start-packaged.ts', program]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(said)])
})
