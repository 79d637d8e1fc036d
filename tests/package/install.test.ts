import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { npm } from '../../scripts/npm.mjs'
import { packageRoot } from '../../src/main/paths'
import { scratchFolder } from '../support/folders'
import { libraryExample } from '../support/library-example'
import { expectWorkingCopy, offlineIn } from './installed-copy'

const QUIETLY = ['--no-audit', '--no-fund', '--loglevel=error']

test('from `npm pack`, it installs and runs offline, as a command and as a typed library', async () => {
  const project = scratchFolder()
  npm(packageRoot, ['pack', '--pack-destination', project, '--loglevel=error'])
  const [tarball] = readdirSync(project)
  writeFileSync(join(project, 'package.json'), '{}')
  npm(project, ['install', '--offline', `./${tarball}`, ...QUIETLY])
  const installed = join(project, 'node_modules', 'greyway')
  expect(existsSync(join(project, 'node_modules', '.bin', 'greyway'))).toBe(true)
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['greyway'])
  await expectWorkingCopy(join(installed, 'out', 'main', 'greyway.js'), project)

  const { run } = offlineIn(project)
  writeFileSync(join(project, 'example.mjs'), libraryExample)
  expect(run('example.mjs')).toMatch(/^(\d+\.\d mm long.*\n){2}$/)
  const misuse = "// @ts-expect-error\nawait distance(scan, { seeds: [], cost: 'euclid' })"
  writeFileSync(join(project, 'example.mts'), libraryExample + misuse)
  run(
    join(packageRoot, 'node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'example.mts'
  )

  const notices = (part: string) => readFileSync(join(installed, 'out', part, 'THIRD-PARTY-LICENCES.md'), 'utf8')
  expect(notices('main')).toContain('## commander')
  expect(notices('main/codecs')).toContain('OpenJPEG')
  expect(notices('renderer')).toContain('## @kitware/vtk.js')
})

// This installs the last commit. A global install does all that a local one does, and meets a fault of npm's as well.
const withGit = test.runIf(existsSync(join(packageRoot, '.git')))
withGit('from a git address, it builds itself and installs globally', { timeout: 480_000 }, async () => {
  const prefix = scratchFolder()
  npm(prefix, [
    'install',
    '--global',
    '--prefix',
    prefix,
    '--prefer-offline',
    `git+${pathToFileURL(packageRoot)}`,
    ...QUIETLY
  ])
  const windows = process.platform === 'win32'
  await expectWorkingCopy(
    realpathSync(join(prefix, windows ? 'node_modules/greyway/out/main/greyway.js' : 'bin/greyway'))
  )
})

test.each(['.', 'packaging', 'scripts/browser'])('the lock file in %s names no registry', (folder) => {
  expect(readFileSync(join(packageRoot, folder, 'package-lock.json'), 'utf8')).not.toContain('"resolved"')
})
