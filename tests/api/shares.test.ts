import { afterEach, beforeEach, expect, test, vi } from 'vitest'

/** No disk or network is touched: a path on the host `dead` does not answer, and one named `gone` is not there. */
const disk = vi.hoisted(() => ({ looks: [], entries: [] }))
vi.mock('node:fs/promises', () => ({
  readFile: async () => JSON.stringify({ version: 1, entries: disk.entries }),
  stat(path) {
    disk.looks.push(path)
    if (path.includes('dead')) return new Promise(() => undefined)
    return path.includes('gone') ? Promise.reject(new Error('ENOENT')) : Promise.resolve({})
  }
}))

const { platform } = process
beforeEach(() => {
  vi.resetModules()
  disk.looks.length = 0
})
afterEach(() => Object.defineProperty(process, 'platform', { value: platform }))

async function leadsOnWindows(casePath, entry) {
  const { findLeads } = await import('../../src/main/io/cases/scan-place')
  Object.defineProperty(process, 'platform', { value: 'win32' })
  return findLeads(casePath, [entry])
}

test.each([
  '//host/share/ct.nii',
  '\\\\host\\share\\ct.nii',
  '/\\host/share/ct.nii',
  '\\\\?\\UNC\\host\\share\\ct.nii'
])('a case that names %s leaves it untouched, for the user to allow', async (path) => {
  for (const entry of [
    { absolute: path, relative: 'gone.nii' },
    { absolute: 'C:\\gone.nii', relative: path }
  ]) {
    expect(await leadsOnWindows('C:\\mail\\a.greyway', entry)).toEqual([
      { paths: [expect.stringMatching(/ct\.nii$/)], share: expect.stringContaining('host\\share') }
    ])
  }
  expect(disk.looks.filter((look) => !look.startsWith('C:\\'))).toEqual([])
})

test('a drive, or the share that the case itself lies on, needs no leave', async () => {
  expect(await leadsOnWindows('\\\\Host\\share\\a.greyway', { absolute: 'D:\\ct.nii', relative: 'p1/ct.nii' })).toEqual(
    [{ paths: ['\\\\Host\\share\\p1\\ct.nii'] }, { paths: ['D:\\ct.nii'] }]
  )
})

test('recent files on a dead share are listed without waiting for it, and hold up one thread at most', async () => {
  const { RecentFiles } = await import('../../src/main/api/recent-files')
  const paths = ['/gone.nii', '//dead/share/a.nii', '//dead/share/b.nii', '/here.nii']
  disk.entries = paths.map((path) => ({ paths: [path], selection: {}, description: '' }))
  const listed = await new RecentFiles('recent.json').list()
  expect(listed.map(({ paths }) => paths[0])).toEqual(paths.slice(1))
  expect(disk.looks).toEqual(paths.slice(0, 2))
})
