import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { scratchFolder } from '../support/folders'

/** As on Windows, a rename onto a held file fails with EPERM, here for as long as `heldMs` has not been waited. */
const clock = vi.hoisted(() => ({ waitedMs: 0, heldMs: 0 }))
vi.mock('node:timers/promises', () => ({ setTimeout: async (ms) => (clock.waitedMs += ms) }))
vi.mock('node:fs/promises', async (original) => {
  const real = await original()
  const held = (path) => path.endsWith('held.csv') && clock.waitedMs < clock.heldMs
  const refusal = Object.assign(new Error('EPERM'), { code: 'EPERM' })
  return { ...real, rename: (from, to) => (held(to) ? Promise.reject(refusal) : real.rename(from, to)) }
})

const { platform } = process
beforeEach(() => void Object.defineProperty(process, 'platform', { value: 'win32' }))
afterEach(() => void Object.defineProperty(process, 'platform', { value: platform }))

function write(heldMs, { mode = 0o644, names = ['held.csv'] } = {}) {
  Object.assign(clock, { waitedMs: 0, heldMs })
  const folder = scratchFolder()
  writeFileSync(join(folder, 'held.csv'), 'older', { mode })
  const files = names.map((name) => ({ path: join(folder, name), write: async (path) => writeFileSync(path, 'newer') }))
  const texts = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))
  return { writing: writeAtomically(files), texts }
}

test('a file that a virus scanner holds for a moment is replaced', async () => {
  const { writing, texts } = write(1500)
  await writing
  expect(texts()).toEqual(['newer'])
})

test.each([
  [0o644, /held\.csv: another program, such as Excel/],
  [0o444, /held\.csv: the file is read-only/]
])('after two seconds, the true cause is named for a file of mode %i', async (mode, message) => {
  const { writing, texts } = write(Infinity, { mode })
  await expect(writing).rejects.toThrow(message)
  expect([clock.waitedMs, texts()]).toEqual([2000, ['older']])
})

test('files that went before the held one are named', async () => {
  await expect(write(Infinity, { names: ['a.json', 'held.csv'] }).writing).rejects.toThrow(/Already written: a\.json/)
})
