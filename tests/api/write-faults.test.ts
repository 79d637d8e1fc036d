import { spawn, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { watchChild } from '../../src/main/browser/fork-solver'
import { removePartial, writeAtomically } from '../../src/main/io/files/atomic-write'
import { builtEntry } from '../../src/main/paths'
import { startApi } from '../support/api'
import { scratchFolder } from '../support/folders'
import { writeNoiseScan } from '../support/small-scan'

test.each([
  ['ENOSPC', /second\.csv: the disk is full/],
  ['EACCES', /second\.csv: the folder is read-only/]
])('a write that fails with %s leaves every file as it was', async (code, message) => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'first.csv'), 'older')
  const failing = async (temporary) => {
    await writeFile(temporary, 'half')
    throw Object.assign(new Error(code), { code })
  }
  const writing = writeAtomically([
    { path: join(folder, 'first.csv'), write: (temporary) => writeFile(temporary, 'newer') },
    { path: join(folder, 'second.csv'), write: failing }
  ])
  await expect(writing).rejects.toThrow(message)
  expect(readdirSync(folder)).toEqual(['first.csv'])
  expect(readFileSync(join(folder, 'first.csv'), 'utf8')).toBe('older')
})

test('what a dead writer left is removed, and nothing else', async () => {
  const folder = scratchFolder()
  const abandon = (name) =>
    new Promise((written) => {
      const write = (temporary) => new Promise(() => writeFile(temporary, name).then(written))
      void writeAtomically([{ path: join(folder, name), write }])
    })
  await Promise.all([abandon('mine.nii'), abandon('theirs.nii')])
  await removePartial(join(folder, 'mine.nii'))
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['theirs.nii'])
})

/** Arguments for `unshare` that run a program with a small disk of its own at `folder`, seen by nothing else. */
const withOwnDisk = (folder, options, ...program) => [
  ...['--map-root-user', '--mount', 'sh', '-c', `mount -t tmpfs -o ${options} tmpfs "$0" && exec "$@"`],
  ...[folder, ...program]
]
const canMount = spawnSync('unshare', withOwnDisk(scratchFolder(), 'ro', 'true')).status === 0

describe.skipIf(!canMount)('on a real disk (where Linux lets a process mount one of its own)', () => {
  test.each([
    ['size=16k', /distances\.nii: the disk is full/],
    ['ro', /distances\.nii: the folder is read-only/]
  ])('an export to a disk mounted %s is refused, and then works elsewhere', async (options, message) => {
    const [disk, elsewhere] = [scratchFolder(), scratchFolder()]
    const child = spawn('unshare', withOwnDisk(disk, options, process.execPath, builtEntry('solver')), {
      serialization: 'advanced',
      stdio: ['ignore', 2, 2, 'ipc']
    })
    const api = startApi({ fork: () => watchChild(child) })
    onTestFinished(api.close)
    await writeNoiseScan(join(elsewhere, 'scan.nii'))
    const scanId = (await api.open(join(elsewhere, 'scan.nii'))).id
    const distance = { seeds: [{ points: [[0, 0, 0]], painted: [] }], settings: {} }
    const exportTo = (folder) => {
      const target = api.files.grantTarget(join(folder, 'distances.nii'))
      return api.job('exportDistance', { scanId, distance, what: 'distances', target })
    }

    await expect(exportTo(disk)).rejects.toThrow(message)
    expect(readdirSync(`/proc/${child.pid}/root${disk}`)).toEqual([])
    await exportTo(elsewhere)
    expect(readdirSync(elsewhere).sort()).toEqual(['distances.nii', 'scan.nii'])
  })
})
