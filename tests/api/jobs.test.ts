import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { heapDijkstra } from '../../src/shared/distance/dijkstra'
import { stepLengths } from '../../src/shared/distance/steps'
import { CHUNK_BYTES } from '../../src/shared/protocol/jobs'
import { fromOffset, toOffset } from '../../src/shared/volume/grid'
import { startApi } from '../support/api'
import { scratchFolder } from '../support/folders'
import { writeNoiseScan } from '../support/small-scan'

const folder = scratchFolder()
const path = join(folder, 'scan.nii')
const api = startApi()
let voxels, scan
beforeAll(async () => {
  voxels = await writeNoiseScan(path)
})
afterAll(api.close)

const seeds = [
  { points: [[2, 3, 4]], painted: [] },
  { points: [], painted: [7000, 2] }
]
const distance = { seeds, settings: {} }

async function exported(what, name, request = distance) {
  const target = api.files.grantTarget(join(folder, name))
  await api.job('exportDistance', { scanId: scan.id, target, distance: request, what })
  return (await readScan([join(folder, name)])).volume
}

test('a scan larger than one chunk arrives whole', async () => {
  const large = join(folder, 'large.nii')
  const written = await writeNoiseScan(large, [300, 301, 99])
  expect(written.byteLength).toBeGreaterThan(CHUNK_BYTES)
  const bytes = await api.bytes((await api.open(large)).voxels)
  expect(Buffer.from(bytes).equals(Buffer.from(written.buffer))).toBe(true)
})

test('the distance job gives what Dijkstra gives, and labels each seed by its group', async () => {
  scan = await api.open(path)
  const { size } = scan.grid
  const first = toOffset(size, [2, 3, 4])
  const terrain = { size, grey: voxels, cost: 'graymat', steps: stepLengths('mm', scan.grid) } as const
  const { distances } = heapDijkstra({ ...terrain, seeds: [first, 7000, 7001] })

  const result = await api.job('distance', { scanId: scan.id, distance: { ...distance, wantLabels: true } })
  expect(new Float32Array(await api.bytes(result.distances))).toEqual(distances)
  expect(await exported('distances', 'distances.nrrd')).toEqual({ grid: scan.grid, voxels: distances })
  const labels = (await exported('labels', 'labels.mha')).voxels
  expect([labels[first], labels[7000], labels[7001]]).toEqual([1, 2, 2])
  expect([...(await exported({ front: 300 }, 'front.nii')).voxels]).toEqual([...distances].map((d) => +(d <= 300)))
})

test('a map gives its planes, and stays as it was when another is exported', async () => {
  const { distances } = await api.job('distance', { scanId: scan.id, distance })
  const whole = new Float32Array(await api.bytes(distances))
  await exported('distances', 'more.nii', { ...distance, seeds: [{ points: [], painted: [0, 3000] }, ...seeds] })
  for (const axis of [0, 1, 2]) {
    const response = await api.call('GET', `arrays/${distances.id}/3?axis=${axis}`)
    const plane = whole.filter((_, voxel) => fromOffset(scan.grid.size, voxel)[axis] === 3)
    expect(new Float32Array(await response.arrayBuffer())).toEqual(plane)
  }
  expect((await api.call('GET', `arrays/${distances.id}/9999?axis=0`)).ok).toBe(false)
})

test('an export holds the map that was asked for, not the last one shown, with -1 outside the mask', async () => {
  const masked = await exported('distances', 'masked.nii', { ...distance, mask: [6988, 20] })
  expect(masked.voxels.filter((value) => value >= 0)).toHaveLength(20)
  expect([masked.voxels[0], masked.voxels[7000]]).toEqual([-1, 0])
})

test('a label volume is imported as one region for each label, and as a mask', async () => {
  const labels = (await readScan([join(folder, 'labels.mha')])).volume.voxels
  const file = api.files.grant([join(folder, 'labels.mha')])
  const { regions } = await api.job('importPoints', { scanId: scan.id, file })
  const sizes = regions.map(({ label, painted }) => [label, painted.reduce((sum, n, at) => sum + (at % 2) * n, 0)])
  expect(sizes).toEqual([1, 2].map((label) => [label, labels.filter((value) => value === label).length]))
  expect((await api.job('importMask', { scanId: scan.id, file })).runs).toEqual([0, labels.length])
})

test('an export overwrites neither the scan nor an imported file', async () => {
  const before = readFileSync(path)
  await expect(exported('distances', 'scan.nii')).rejects.toThrow(/one of the input files/)
  await expect(exported('distances', 'labels.mha')).rejects.toThrow(/one of the input files/)
  const picture = await api.call('PUT', `files/${api.files.grantTarget(path).id}`, 'a picture')
  expect(picture.status).toBe(422)
  expect(readFileSync(path)).toEqual(before)
})

test('a seed outside the volume, and paint from a larger scan, are refused', async () => {
  const run = (group) => api.job('distance', { scanId: scan.id, distance: { seeds: [group], settings: {} } })
  await expect(run({ points: [[50, 0, 0]], painted: [] })).rejects.toThrow(/seed lies outside the volume/)
  await expect(run({ points: [], painted: [7679, 2] })).rejects.toThrow(/reach beyond this scan/)
})

test('a file that cannot be read leaves the open scan open', async () => {
  writeFileSync(join(folder, 'notes.nii'), 'not a scan')
  await expect(api.open(join(folder, 'notes.nii'))).rejects.toThrow(/notes\.nii/)
  expect((await api.job('distance', { scanId: scan.id, distance })).reached).toBe(voxels.length)
})

test('a job for a scan that has been replaced is refused, not run on the new one', async () => {
  copyFileSync(path, join(folder, 'copy.nii'))
  expect((await api.open(join(folder, 'copy.nii'))).fingerprint).toBe(scan.fingerprint)
  await expect(api.job('distance', { scanId: scan.id, distance })).rejects.toThrow(/no longer open/)
})

test('a file chosen for reading cannot be written, and an unknown one cannot be read', async () => {
  expect((await api.call('PUT', `files/${api.files.grant([path]).id}`, 'text')).status).toBe(422)
  await expect(api.job('open', { source: { id: path, name: 'scan.nii' } })).rejects.toThrow(/not been given that file/)
})

test('a malformed request is refused with its fault', async () => {
  const response = await api.call('POST', 'jobs/snap', { scanId: scan.id, point: [1, 2] })
  expect(response.status).toBe(400)
  expect((await response.json()).message).toMatch(/point/)
})
