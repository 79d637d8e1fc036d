import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { encode } from 'fast-png'
import { describe, expect, test } from 'vitest'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { listSegments, readMask, readOnGrid } from '../../src/main/io/scans/read-overlay'
import { readScan } from '../../src/main/io/scans/read-scan'
import { axialGrid } from '../../src/shared/volume/grid'
import { greyway } from '../support/cli'
import { scratchFolder } from '../support/folders'
import { expectNotice, saved } from './checks'
import { GRID, nifti } from './image-files'
import { AORTA, labelsWith, layeredFile, SCAN_GRID, segFile, STENT } from './segment-files'

const read = async (path: string, segment?: string) => [...(await readOnGrid(path, SCAN_GRID, segment)).voxels]

async function volumeOf(values: number[]) {
  const path = join(scratchFolder(), 'volume.nii')
  await writeAtomically([volumeFile(path, { grid: SCAN_GRID, voxels: Float32Array.from(values) }, '')])
  return path
}

describe.each([
  ['a binary SEG', segFile()],
  ['a SEG that gives no spacing', segFile('BINARY', { SpacingBetweenSlices: undefined, SliceThickness: 1 })],
  ['a fractional SEG', segFile('FRACTIONAL')],
  ['a SEG label map', segFile('LABELMAP')],
  ['a .seg.nrrd', layeredFile()],
  ['an old .seg.nrrd', layeredFile(true)]
])('%s', (kind, bytes) => {
  test('gives all segments, with nothing between its slices', async () => {
    const path = saved('segments', bytes)
    expect(await read(path)).toEqual(labelsWith([1, AORTA], [2, STENT]))
    expect(await listSegments(path, SCAN_GRID)).toEqual([
      { number: 1, name: 'Aorta' },
      { number: 2, name: 'Stent, größer' }
    ])
  })

  test('gives those chosen by name or number', async () => {
    const path = saved('segments', bytes)
    const stent = labelsWith([2, kind.includes('map') ? [18] : STENT])
    for (const segment of ['2', 'STENT, GRÖßER']) expect(await read(path, segment)).toEqual(stent)
    expect(await read(path, '2,aorta')).toEqual(await read(path))
    await expect(read(path, 'liver')).rejects.toThrow(/no segment "liver".*1 \(Aorta\), 2 \(Stent/)
  })
})

test('--segment is for whichever of the seeds and the mask has that segment', async () => {
  const [scan, mask] = [await volumeOf(Array(120).fill(1)), await volumeOf(labelsWith([1, [17, 18, 19, 92]]))]
  const [seeds, out] = [saved('seg.dcm', segFile()), join(scratchFolder(), 'out.nii')]
  const run = await greyway('distance', scan, out, '--seeds', seeds, '--mask', mask, '--segment', '2', '--json')
  expect(JSON.parse(run.stdout)).toMatchObject({ seeds: 2, reached: 3 })
  expect((await greyway('distance', scan, out, '--seed', '0,0,0', '--segment', '2')).status).toBe(2)
})

test('a segmentation is no scan, and the message says what it is for', async () => {
  await expect(readScan([saved('seg.dcm', segFile())])).rejects.toThrow(/SEG.*mask or seeds/)
})

test('in a plain label volume, the labels are the segments', async () => {
  expect(await read(await volumeOf(labelsWith([4, AORTA], [9, STENT])), '9')).toEqual(labelsWith([9, [18]]))
})

test.each([65534, 255])('labels that were stored in %i steps are whole again', async (steps) => {
  const labels = Array.from({ length: 60 }, (_, n) => n % 8)
  const stored = Int16Array.from(labels, (label) => Math.round((label / 7) * steps) - 32767)
  const path = saved('a.nii', nifti({ scl: [7 / steps, (32767 * 7) / steps] }, stored))
  expect([...(await readOnGrid(path, GRID)).voxels]).toEqual(labels)
})

describe('a mask', () => {
  const maskOf = async (outside: number, inside: number) =>
    readMask(await volumeOf(labelsWith([1, AORTA]).map((marked) => (marked ? inside : outside))), SCAN_GRID)

  test.each([
    [0.001, 0.99],
    [0.4, 0.6],
    [0, 0.25],
    [0, 255]
  ])('with %f outside and %f inside marks the inside', async (outside, inside) => {
    expect([...(await maskOf(outside, inside)).mask]).toEqual(labelsWith([1, AORTA]))
  })

  test('of logits is refused, and one that marks everything says so', async () => {
    await expect(maskOf(-7.3, 4.1)).rejects.toThrow(/not a mask.*threshold/)
    expectNotice(await maskOf(1, 250), /every voxel.*threshold/)
    expectNotice(await maskOf(0, 0.25), /fractions.*threshold/)
  })
})

describe('labels in a picture with a palette', () => {
  const labelsOf = async (bytes: Uint8Array, size: [number, number, number]) => [
    ...(await readOnGrid(saved('a', bytes), axialGrid(size))).voxels
  ]
  const png = (palette: number[][]) =>
    encode({ width: 3, height: 1, channels: 1, data: Uint8Array.of(0, 1, 2), palette })

  test.each([
    [
      'are its numbers',
      [
        [0, 0, 0],
        [128, 0, 0],
        [0, 128, 0]
      ],
      [0, 1, 2]
    ],
    [
      'also on a white ground',
      [
        [255, 255, 255],
        [128, 0, 0],
        [0, 0, 2]
      ],
      [0, 1, 2]
    ],
    [
      'but its greys if it was only packed',
      [
        [9, 9, 9],
        [0, 0, 0],
        [5, 5, 5]
      ],
      [9, 0, 5]
    ]
  ])('%s', async (_, palette, labels) => {
    expect(await labelsOf(png(palette), [3, 1, 1])).toEqual(labels)
  })

  test('and its numbers if it has no colours', async () => {
    expect(await labelsOf(png([0, 1, 2].map(() => [0, 0, 0])), [3, 1, 1])).toEqual([0, 1, 2])
  })

  test('and so in a TIFF', async () => {
    const bytes = readFileSync(new URL('../fixtures/tiff/palette-labels.tif', import.meta.url))
    expect(await labelsOf(bytes, [3, 1, 1])).toEqual([0, 1, 2])
  })
})

test('painted labels leave out what is transparent, and say where two colours become one', async () => {
  const data = Uint8Array.of(255, 0, 0, 0, 255, 0, 0, 255, 0, 130, 0, 255)
  const painted = await readOnGrid(saved('a', encode({ width: 3, height: 1, channels: 4, data })), axialGrid([3, 1, 1]))
  expect([...painted.voxels]).toEqual([0, 76, 76])
  expectNotice(painted, /same grey/)
})
