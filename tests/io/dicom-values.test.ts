import { describe, expect, test } from 'vitest'
import { listSeries, readScan } from '../../src/main/io/scans/read-scan'
import { scratchFolder } from '../support/folders'
import { expectField, expectNotice, openSlices, saved } from './checks'
import { dicomFile, type Attributes } from './dicom-encoding'
import { ctSlice, ctSlices, enhanced, evenHeights, writeSeries } from './dicom-files'

const FOUR = evenHeights(4)
const row = (changes: Attributes) => openSlices([ctSlice({ Rows: 1, Columns: 4, RescaleIntercept: 0, ...changes })])
const valuesOf = async (changes: Attributes) => [...(await row(changes)).volume.voxels]

describe('encodings', () => {
  const slices = ctSlices(FOUR, { IconImageSequence: [{ Rows: 1, Columns: 2, PixelData: Int16Array.of(7, 7) }] })

  test.each(['explicit', 'implicit', 'big', 'deflated'] as const)('%s, as files and as frames', async (syntax) => {
    for (const files of [slices, [enhanced(slices)]]) {
      const scan = await readScan([writeSeries(scratchFolder(), files, syntax)])
      expect(scan.volume.grid.size).toEqual([12, 10, 4])
      expectField(scan, 0, 0)
    }
  })

  test.each(['explicit', 'implicit'] as const)('%s without preamble and meta header', async (syntax) => {
    expectField(await readScan([writeSeries(scratchFolder(), slices, syntax, true)]), 0, 0)
  })

  test.each([128, 132])('a meta header without the first %i bytes', async (start) => {
    expectField(await readScan([saved('slice', dicomFile(slices[0]).subarray(start))]), 0, 0)
  })

  test('a long header, wherever the first read of it ends', async () => {
    const PrivateSequence = Array.from({ length: 6 }, () => ({ Rows: 1 }))
    const files = evenHeights(120).map((height, n) => {
      return ctSlices([height], {
        PrivateCreator: 'x',
        PrivateBytes: new Uint8Array(15_900 + 2 * n),
        PrivateSequence
      })[0]
    })
    expect(await openSlices(files)).toMatchObject({ notices: [], volume: { grid: { size: [12, 10, 120] } } })
  })

  test('decimal commas', async () => {
    const scan = await openSlices(slices.map((slice) => ({ ...slice, PixelSpacing: '1\\0,5', RescaleSlope: '1,0' })))
    expectField(scan, 0, 0)
  })
})

describe('values', () => {
  const rescaled = ctSlices(FOUR, (n) => ({
    RescaleSlope: [1, 0.25, 2, -0.5][n],
    RescaleIntercept: [0, -1024, 50, 3][n]
  }))

  test('each slice has its own rescale', async () => expectField(await openSlices(rescaled), 0, 0))
  test('each frame has its own rescale', async () => expectField(await openSlices([enhanced(rescaled)]), 0, 0))

  test('a rescale past 16 bits does not wrap', async () => {
    const PixelData = Uint16Array.of(0, 1, 40_000, 65_535)
    const values = await valuesOf({ PixelData, PixelRepresentation: 0, RescaleIntercept: -1024 })
    expect(values).toEqual([-1024, -1023, 38_976, 64_511])
  })

  test('unused bits are dropped, and the sign is that of the stored bits', async () => {
    const twelve = { BitsStored: 12, HighBit: 11, PixelData: Uint16Array.of(0x8001, 0x0fff, 0xf800, 0x07ff) }
    expect(await valuesOf(twelve)).toEqual([1, -1, -2048, 2047])
    expect(await valuesOf({ ...twelve, PixelRepresentation: 0 })).toEqual([1, 4095, 2048, 2047])
  })

  test('8 and 32 bits', async () => {
    const bits = (count: number) => ({ BitsAllocated: count, BitsStored: count, HighBit: count - 1 })
    expect(await valuesOf({ ...bits(8), PixelData: Int8Array.of(-128, -1, 0, 127) })).toEqual([-128, -1, 0, 127])
    expect(await valuesOf({ ...bits(32), PixelData: Int32Array.of(-1e6, -1, 0, 1e6) })).toEqual([-1e6, -1, 0, 1e6])
  })

  test('padding below the image is kept, and padding that would pass for metal is lowered', async () => {
    const low = await row({ PixelPaddingValue: -2000, PixelData: Int16Array.of(-2000, 5, 6, 7) })
    expect([...low.volume.voxels]).toEqual([-2000, 5, 6, 7])
    expectNotice(low, /-2000 pad/)
    const high = await row({
      PixelPaddingValue: 63_536,
      PixelRepresentation: 0,
      PixelData: Uint16Array.of(63_536, 5, 6, 7)
    })
    expect([...high.volume.voxels]).toEqual([5, 5, 6, 7])
    expectNotice(high, /63536 pad/)
  })

  test('MONOCHROME1 keeps its values, with a notice', async () => {
    const scan = await openSlices(ctSlices(FOUR, { PhotometricInterpretation: 'MONOCHROME1' }))
    expectField(scan, 0, 0)
    expectNotice(scan, /MONOCHROME1/)
  })

  test.each([
    [0, [255, 0, 0, 0, 255, 0, 0, 0, 255, 9, 9, 9]],
    [1, [255, 0, 0, 9, 0, 255, 0, 9, 0, 0, 255, 9]]
  ])('colour with planar configuration %i becomes grey', async (PlanarConfiguration, bytes) => {
    const colour = { SamplesPerPixel: 3, PhotometricInterpretation: 'RGB', BitsAllocated: 8, PixelRepresentation: 0 }
    expect(await valuesOf({ ...colour, PlanarConfiguration, PixelData: Uint8Array.from(bytes) })).toEqual([
      76, 150, 29, 9
    ])
  })

  test.each([
    [{ RescaleSlope: 'abc' }, /RescaleSlope is not a number/],
    [{ PhotometricInterpretation: 'PALETTE COLOR' }, /palette/],
    [{ Rows: 2 }, /fewer pixels/]
  ])('%j is refused', async (changes, cause) => {
    await expect(row({ PixelData: new Int16Array(4), ...changes })).rejects.toThrow(cause)
  })
})

test.each([
  ['ISO_IR 100', '4772f6df65', 'Größe'],
  ['', '4772f6df65', 'Größe'],
  ['ISO_IR 192', 'e5a4a7e58b95e88488', '大動脈'],
  ['ISO_IR 144', 'b0dee0e2d0', 'Аорта'],
  ['ISO_IR 126', 'c1eff1f4de', 'Αορτή'],
  ['GB18030', 'd6f7b6afc2f6', '主动脉'],
  ['\\ISO 2022 IR 87', '43541b24423b3345441b2842', 'CT山田'],
  ['\\ISO 2022 IR 149', '1b242943b4ebb5bfb8c6', '대동맥'],
  ['ISO_IR 100', '3c623e780a1b5b324a793c2f623e', '<b>x 2Jy</b>']
])('a description in "%s"', async (SpecificCharacterSet, hex, text) => {
  const slice = ctSlice({ SpecificCharacterSet, SeriesDescription: Buffer.from(hex, 'hex') })
  const [series] = await listSeries([writeSeries(scratchFolder(), [slice])])
  expect(series.description).toBe(text)
})
