import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { ensureInstalled } from '../../scripts/npm.mjs'
import { packageRoot } from '../../src/main/paths'
import { scratchFolder } from '../support/folders'
import { expectWorkingCopy } from './installed-copy'

const tools = join(packageRoot, 'packaging')
const tool = createRequire(join(tools, 'package.json'))
beforeAll(() => ensureInstalled(tools))

test("the configuration meets electron-builder's schema", async () => {
  const { validateConfiguration } = tool('app-builder-lib/out/util/config/config')
  const config = tool('js-yaml').load(readFileSync(join(tools, 'electron-builder.yml'), 'utf8'))
  await expect(validateConfiguration(config, { isEnabled: false })).resolves.toBeUndefined()
  await expect(validateConfiguration({ ...config, mac: { catgory: '' } }, { isEnabled: false })).rejects.toThrow()
})

/** The mark in Electron's binary after which its fuses lie: their version, their number, and a digit for each. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09'

test.runIf(process.platform === 'linux')(
  'packed around a dummy Electron, the unpacked files run by themselves',
  async () => {
    const [dummy, output] = [scratchFolder(), scratchFolder()]
    mkdirSync(join(dummy, 'resources'))
    writeFileSync(join(dummy, 'electron'), `${FUSE_MARK}101100011`)
    const options = ['--dir', '--x64', `--config.electronDist=${dummy}`, `--config.directories.output=${output}`]
    execFileSync(process.execPath, [join(packageRoot, 'scripts', 'dist.mjs'), ...options])

    const app = join(output, 'linux-unpacked')
    // In order: run as Node, cookies, NODE_OPTIONS, --inspect, archive checked, archive only, snapshot, file: and traps.
    expect(readFileSync(join(app, 'greyway-desktop'), 'latin1')).toBe(`${FUSE_MARK}000011001`)
    const archived = (path: string) => tool('@electron/asar').extractFile(join(app, 'resources', 'app.asar'), path)
    expect(archived(JSON.parse(archived('package.json')).main).toString()).toContain('requestSingleInstanceLock')
    expect(archived('resources/icon.png').length).toBeGreaterThan(0)

    const unpacked = join(app, 'resources', 'app.asar.unpacked')
    expect(JSON.parse(readFileSync(join(unpacked, 'package.json'), 'utf8')).type).toBe('module')
    expect(existsSync(join(unpacked, 'out', 'preload', 'preload.cjs'))).toBe(true)
    await expectWorkingCopy(join(unpacked, 'out', 'main', 'greyway.js'))
  }
)
