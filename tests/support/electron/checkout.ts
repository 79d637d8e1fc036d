import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, vi } from 'vitest'
import { scratchFolder } from '../folders'

beforeEach(() => {
  vi.stubEnv('DISPLAY', ':mock')
  for (const name of Object.keys(process.env)) if (/^ELECTRON_|proxy$/i.test(name)) vi.stubEnv(name, undefined)
})
afterEach(() => void vi.unstubAllEnvs())

/** A checkout with a mock of the npm package `electron`, which must never be loaded. */
export function checkout(installer = '') {
  const root = scratchFolder()
  const folder = join(root, 'node_modules', 'electron')
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(root, 'package.json'), '{}')
  writeFileSync(join(folder, 'package.json'), '{"version":"45.0.0"}')
  writeFileSync(join(folder, 'index.js'), 'throw new Error("This would start a download")')
  writeFileSync(join(folder, 'install.js'), `const fs = require('fs'); process.chdir(__dirname); ${installer}`)
  return { root, folder }
}
