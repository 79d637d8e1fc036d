import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { CHUNK_BYTES } from '../../src/shared/protocol/jobs'
import { axialGrid, nearestVoxel, toIndex, toOffset } from '../../src/shared/volume/grid'
import { arcLengths } from '../../src/shared/volume/curve'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { eventually, startDesktop } from '../support/electron/desktop'
import { scratchFolder } from '../support/folders'

const folder = scratchFolder()
const phantom = samplePhantom()
const scanPath = join(folder, 'the sample.nii')
beforeAll(() => writeAtomically([volumeFile(scanPath, phantom.volume, 'a test', { modality: 'CT' })]))

/** The built desktop app under the stand-in, with the page's own client in front of it. */
async function startWithClient(args: string[] = []) {
  const desktop = await startDesktop({ args })
  vi.stubGlobal('fetch', desktop.fetch)
  vi.stubGlobal('location', { search: '' })
  vi.stubGlobal('window', desktop.contents.world)
  onTestFinished(() => void vi.unstubAllGlobals())
  return {
    ...desktop,
    ...(await import('../../src/renderer/api/jobs')),
    ...(await import('../../src/renderer/api/host'))
  }
}

test('opens the scan on its command line, traces a route, and exports the distances', async () => {
  const { host, runJob, fetchArray, saveBlob, answers, seen, window, fetch } = await startWithClient([scanPath])
  expect(host.kind).toBe('desktop')
  const { file, selection } = await new Promise((resolve) => host.onOpen(resolve))
  const { scan } = await runJob('open', { source: file, selection })
  expect(Buffer.from((await fetchArray(scan.voxels)).buffer).equals(Buffer.from(phantom.volume.voxels.buffer))).toBe(
    true
  )

  const chunk = await fetch(`/api/arrays/${scan.voxels.id}/0`)
  expect(chunk.headers.get('Content-Length')).toBe(String(phantom.volume.voxels.byteLength))

  const { routes } = await runJob('trace', {
    scanId: scan.id,
    route: { from: phantom.start, ends: [{ to: phantom.ends[0] }] }
  })
  expect(routes[0].lengthMm / arcLengths(phantom.centrelines[0]).at(-1)).toBeCloseTo(1, 1)

  const distance = { seeds: [{ points: [phantom.start], painted: [] }], settings: {} }
  const distances = await fetchArray((await runJob('distance', { scanId: scan.id, distance })).distances)
  expect(distances[toOffset(scan.grid.size, nearestVoxel(toIndex(scan.grid, phantom.start)))]).toBe(0)

  answers.push(join(folder, 'distances'), join(folder, 'note'))
  await host.save({ title: 'Export', name: 'map.nrrd' }, (target) =>
    runJob('exportDistance', { scanId: scan.id, target, distance, what: 'distances' })
  )
  const { volume } = await readScan([join(folder, 'distances.nrrd')])
  expect(volume.grid).toEqual(scan.grid)
  expect(Buffer.from(volume.voxels.buffer).equals(Buffer.from(distances.buffer))).toBe(true)
  await saveBlob({ title: 'Save', name: 'report.html' }, new Blob(['made by the page']))
  expect(readFileSync(join(folder, 'note.html'), 'utf8')).toBe('made by the page')

  expect((await (await fetch('/api/start')).json()).recent).toMatchObject([{ file: { name: 'the sample.nii' } }])
  window.close()
  await eventually(() => [seen.exitCode, seen.solvers.map(({ pid }) => pid)]).toEqual([0, [undefined]])
})

test('a job is cancelled by a request, a dead solver starts again, and a large volume crosses in pieces', async () => {
  const { host, runJob, fetchArray, answers, seen } = await startWithClient()
  const { scan } = await runJob('open', { source: 'sample' })
  const distance = { seeds: [{ points: [phantom.start], painted: [] }], settings: { algorithm: 'PL' } }
  const stop = new AbortController()
  const slow = runJob(
    'distance',
    { scanId: scan.id, distance },
    { signal: stop.signal, onProgress: () => stop.abort() }
  )
  await expect(slow).rejects.toThrow('Cancelled')

  if (seen.solvers[0].pid) process.kill(seen.solvers[0].pid, 'SIGKILL')
  await eventually(() => seen.solvers[0].pid).toBeUndefined()

  const voxels = new Uint8Array(2.5 * CHUNK_BYTES)
  for (let offset = 0; offset < voxels.length; offset += 4099) voxels[offset] = offset % 251
  const path = join(folder, 'large.nrrd')
  await writeAtomically([volumeFile(path, { grid: axialGrid([512, 512, voxels.length / 512 ** 2]), voxels }, 'a test')])
  answers.push([path])
  const large = await runJob('open', { source: await host.pick({ title: 'Open', kind: 'files' }) })
  expect(Buffer.from((await fetchArray(large.scan.voxels)).buffer).equals(voxels)).toBe(true)
  expect(seen.solvers).toHaveLength(2)
})
