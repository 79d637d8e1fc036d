import { mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { deflateSync, gzipSync } from 'node:zlib'
import { writeImageNode } from '@itk-wasm/image-io'
import { encode } from 'fast-png'
import { zipSync } from 'fflate'
import { Image, ImageType } from 'itk-wasm'
import { describe, expect, test } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import type { ScanSelection } from '../../src/shared/protocol/scan'
import { cropVolume } from '../../src/shared/volume/crop'
import { scratchFolder } from '../support/folders'
import { expectField, expectNotice, saved } from './checks'
import { metaHeader, nifti, niftiHeader, nrrdHeader, RAW, SROW, VALUES, withData } from './image-files'

const open = (name: string, bytes: Uint8Array, selection?: ScanSelection) => readScan([saved(name, bytes)], selection)
const SWAPPED = Buffer.from(RAW).swap16()
const TWO_FRAMES = Int16Array.of(...VALUES, ...VALUES.map((value) => value + 500))

test.each([
  ['NIfTI-1', nifti()],
  ['NIfTI-1, gzipped', gzipSync(nifti())],
  ['NIfTI-1, big-endian', Buffer.concat([niftiHeader({}, { big: true }), SWAPPED])],
  ['NIfTI-2', Buffer.concat([niftiHeader({}, { version: 2 }), RAW])],
  ['NIfTI-2, big-endian', Buffer.concat([niftiHeader({}, { version: 2, big: true }), SWAPPED])],
  ['NIfTI with only a qform', nifti({ codes: [1, 0], srow: [] })],
  ['NIfTI with only an sform', nifti({ codes: [0, 2], quatern: [] })],
  [
    'NIfTI with scaling',
    nifti(
      { scl: [0.5, -100] },
      VALUES.map((value) => 2 * (value + 100))
    )
  ],
  ['NIfTI with a slope of NaN', nifti({ scl: [NaN, NaN] })],
  ['NIfTI of int32', nifti({ datatype: [8] }, Int32Array.from(VALUES))],
  ['NIfTI of int64', nifti({ datatype: [1024] }, BigInt64Array.from(VALUES, BigInt))],
  ['NIfTI of float64', nifti({ datatype: [64] }, Float64Array.from(VALUES))],
  ['NIfTI in a zip file', zipSync({ 'a/scan.nii.gz': gzipSync(nifti()) })],
  ['NRRD', withData(nrrdHeader())],
  ['NRRD, big-endian and gzipped', withData(nrrdHeader({ endian: 'big', encoding: 'gzip' }), gzipSync(SWAPPED))],
  ['NRRD as text', withData(nrrdHeader({ encoding: 'ascii' }), VALUES.join(' '))],
  [
    'NRRD in RAS',
    withData(
      nrrdHeader({ space: 'RAS', 'space origin': '(5, -4, 10)', 'space directions': '(-1.5,-2,0) (4,-3,0) (0,0,-2)' })
    )
  ],
  ['MetaImage', withData(metaHeader())],
  [
    'MetaImage, big-endian and packed',
    withData(metaHeader({ ElementByteOrderMSB: 'True', CompressedData: 'True' }), deflateSync(SWAPPED))
  ],
  ['MetaImage with Windows line ends', withData(metaHeader().replaceAll('\n', '\r\n'))]
])('%s is read in place, whole or cropped, whatever its name', async (_, bytes) => {
  const scan = await open('scan', bytes)
  expect(scan).toMatchObject({ notices: [], volume: { grid: { size: [5, 4, 3] } } })
  expectField(scan, 0, 1e-3)
  const crop = [[1, 4], [2, 9], [1, 2]] as const // prettier-ignore
  expect((await open('scan', bytes, { crop })).volume).toEqual(cropVolume(scan.volume, crop))
  await expect(open('scan', bytes.subarray(0, -6))).rejects.toThrow(/scan is (cut short|damaged)/)
})

describe('what is changed or assumed gets a notice', () => {
  test.each([
    ['metres', nifti({ xyzt_units: [1 + 8], codes: [0, 1], srow: SROW.map((mm) => mm / 1000) })],
    ['micrometres', nifti({ xyzt_units: [3], codes: [0, 1], srow: SROW.map((mm) => mm * 1000) })],
    ['sform and qform disagree', nifti({ quatern: [0, 0, 0] })],
    ['sform describes no volume', nifti({ srow: [] })],
    ['2 frames', nifti({ dim: [4, 5, 4, 3, 2] }, TWO_FRAMES)]
  ])('%s', async (notice, bytes) => {
    const scan = await open('a.nii', bytes)
    expectNotice(scan, new RegExp(notice))
    expectField(scan, 0, 1e-3)
  })

  test('no orientation', async () => expectNotice(await open('a.nii', nifti({ codes: [0, 0] })), /may be swapped/))

  test('NaN and infinity', async () => {
    const scan = await open(
      'a.nii',
      nifti({ dim: [2, 5, 1], datatype: [16] }, Float32Array.of(NaN, -3, Infinity, 7, 1))
    )
    expect([...scan.volume.voxels]).toEqual([-3, -3, 7, 7, 1])
    expectNotice(scan, /2 voxels/)
  })
})

test('frames are chosen, whether they follow on or are interleaved', async () => {
  expectField(await open('a.nii', nifti({ dim: [4, 5, 4, 3, 2] }, TWO_FRAMES), { frame: 1 }), 500)
  const interleaved = Buffer.from(TWO_FRAMES.map((_, n) => VALUES[n >> 1] + 500 * (n % 2)).buffer)
  const sequence = { dimension: '4', sizes: '2 5 4 3', 'space directions': 'none (1.5,2,0) (-4,3,0) (0,0,-2)' }
  expectField(await open('a.nrrd', withData(nrrdHeader(sequence), interleaved), { frame: 1 }), 500)
  expectField(
    await open('a.mha', withData(metaHeader({ ElementNumberOfChannels: '2' }), interleaved), { frame: 1 }),
    500
  )
})

describe('a header with a data file', () => {
  const headers = {
    'a.nhdr': (data: string) => nrrdHeader({ 'data file': data }),
    'a.mhd': (data: string) => metaHeader({}, data)
  }

  test.each([
    ['a.hdr', niftiHeader({}, { pair: true }), 'a.img'],
    ['a.nhdr', headers['a.nhdr']('a.raw'), 'A.RAW'],
    ['a.mhd', headers['a.mhd']('a.raw'), 'a.raw']
  ])('%s opens by either name or by its folder, and not alone', async (name, header, dataName) => {
    const path = saved(name, header)
    await expect(readScan([path])).rejects.toThrow(/data file a\.\w+ is missing/)
    const data = saved(dataName, RAW, dirname(path))
    for (const opened of [path, data, dirname(path)]) {
      const scan = await readScan([opened])
      expect(scan.files).toEqual([path, data])
      expectField(scan)
    }
  })

  test.each(Object.entries(headers))('%s reads nothing outside its own folder', async (name, header) => {
    const outside = saved('other.raw', RAW)
    const folder = join(dirname(outside), 'inner')
    mkdirSync(folder)
    for (const data of [outside, '../other.raw', '..\\other.raw', 'x/../../other.raw']) {
      await expect(readScan([saved(name, header(data), folder)])).rejects.toThrow(/not in its own folder/)
    }
  })

  test.each([
    ['a byte-order mark', (text: string) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['upper case', (text: string) => Buffer.from(text.toUpperCase())]
  ])('saved by an editor with %s', async (_, save) => {
    const folder = dirname(saved('a.raw', RAW))
    for (const [name, header] of Object.entries(headers))
      expectField(await readScan([saved(name, save(header('a.raw')), folder)]))
  })

  test('with decimal commas is refused, naming the field', async () => {
    await expect(open('a.mha', withData(metaHeader({ ElementSpacing: '2,5 5 2' })))).rejects.toThrow(/ElementSpacing/)
  })
})

/** Ramps of 6 x 5 pixels, written by tifffile and Pillow. */
const tiffFixture = (kind: string) => readFileSync(new URL(`../fixtures/tiff/${kind}.tif`, import.meta.url))

describe('pictures', () => {
  test('a 16-bit PNG, and one in colour', async () => {
    const data = Uint16Array.of(0, 1, 256, 40_000, 65_535, 7)
    const { volume } = await open('a.png', encode({ width: 3, height: 2, depth: 16, channels: 1, data }))
    expect(volume).toMatchObject({ voxels: data, grid: { size: [3, 2, 1], spacingMm: [1, 1, 1] } })
    const colour = await open(
      'a.png',
      encode({ width: 2, height: 1, channels: 4, data: Uint8Array.of(255, 0, 0, 9, 5, 5, 5, 255) })
    )
    expect([...colour.volume.voxels]).toEqual([76, 5])
    expectNotice(colour, /colour/)
  })

  test('the pages of a TIFF are slices', async () => {
    const image = Object.assign(new Image(new ImageType(3, 'int16')), { size: [5, 4, 3], data: VALUES })
    const path = join(scratchFolder(), 'a.tif')
    await writeImageNode(image, path)
    const { grid, voxels } = (await readScan([path])).volume
    expect([grid.size, [...voxels]]).toEqual([[5, 4, 3], [...VALUES]])
  })

  test.each([
    ['uint32', 8000],
    ['float64', 0.5],
    ['big-endian', 1600],
    ['palette', 8],
    ['lzw', 8],
    ['bigtiff', 8]
  ])('a TIFF of the kind %s keeps its values', async (kind, step) => {
    const { volume } = await open('a.tif', tiffFixture(kind))
    expect([...volume.voxels]).toEqual(Array.from({ length: 30 }, (_, n) => n * step))
  })

  test.each([
    ['imagej-hyperstack', 3, [0.5, 0.25, 2]],
    ['ome', 3, [0.5, 0.25, 2]],
    ['imagej-one-directory', 0, [1, 1, 1]],
    ['imagej-signed', 0, [1, 1, 1]],
    ['tifffile-4d', 1, [1, 1, 1]],
    ['tifffile-one-directory', 0, [1, 1, 1]],
    ['int64', 0, [1, 1, 1]]
  ])('a stack of the kind %s has its slices, frames and spacing', async (kind, frame, spacingMm) => {
    const { volume } = await readScan([saved('a.tif', tiffFixture(kind))], { frame })
    expect(volume.grid).toMatchObject({ size: [6, 5, 3], spacingMm })
    expect([...volume.voxels]).toEqual(Array.from({ length: 90 }, (_, n) => n + 100 * frame))
  })

  test.each([
    ['lzma', /cannot be opened: its compression is LZMA/],
    ['ccitt', /cannot be opened: its compression is CCITT Group 4/],
    ['image-depth', /cannot be opened: a page holds a whole volume/],
    ['int64-deflate', /cannot be opened: its values are 64-bit/]
  ])('a rare TIFF, %s, is refused for its true cause', async (kind, cause) => {
    await expect(open('a.tif', tiffFixture(kind))).rejects.toThrow(cause)
  })

  test('slices that were stored as the colours of one page get a notice', async () => {
    expectNotice(await open('a.tif', tiffFixture('planes')), /If they are slices/)
  })

  test('a TIFF of one bit a pixel, as masks are saved', async () => {
    const { volume } = await open('a.tif', tiffFixture('one-bit'))
    expect([...volume.voxels]).toEqual(Array.from({ length: 30 }, (_, n) => Number(8 * n > 100)))
  })

  test('a TIFF that is cut short within its pixels is refused', async () => {
    await expect(open('a.tif', tiffFixture('uint32').subarray(0, -20))).rejects.toThrow(/cut short/)
  })
})
