import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { listSeries, readScan } from '../../src/main/io/scans/read-scan'
import { scratchFolder } from '../support/folders'
import { expectField, expectNotice, openSlices } from './checks'
import type { Attributes } from './dicom-encoding'
import { CORNER, ctSlices, enhanced, evenHeights, writeSeries } from './dicom-files'

const TWELVE = evenHeights(12)
const scanOf = (changes: Attributes = {}) => ctSlices(TWELVE, (n) => ({ InstanceNumber: 10 + n, ...changes }))

async function expectWhole(slices: Attributes[], notice?: RegExp) {
  const scan = await openSlices(slices)
  expect(scan.volume.grid.size).toEqual([12, 10, 12])
  expectField(scan)
  if (notice) expectNotice(scan, notice)
  return scan
}

describe('a series', () => {
  test.each([
    [['SeriesInstanceUID']],
    [['FrameOfReferenceUID']],
    [['SeriesInstanceUID', 'StudyInstanceUID', 'FrameOfReferenceUID']]
  ])('holds together where each slice has its own %s', async (keywords) => {
    const slices = ctSlices(TWELVE, (n) => Object.fromEntries(keywords.map((keyword) => [keyword, `2.25.9.${n}`])))
    await expectWhole(slices)
    expect((await readScan([join(writeSeries(scratchFolder(), slices), 'IM3')])).volume.grid.size[2]).toBe(12)
  })

  test('is not made of two pictures that only share a number', async () => {
    await expect(openSlices(ctSlices([0, 2], (n) => ({ SeriesInstanceUID: `2.25.${n}` })))).rejects.toThrow(/2 series/)
  })

  test('holds together where each slice has a study date drawn for it', async () => {
    await expectWhole(ctSlices(TWELVE, (n) => ({ StudyDate: `2024010${1 + (n % 6)}` })))
  })

  test.each(['StudyInstanceUID', 'FrameOfReferenceUID', 'StudyDate', 'PatientName'])(
    'never spans two values of %s',
    async (keyword) => {
      const slices = ctSlices(TWELVE, (n) => ({ [keyword]: n < 5 ? '20240107' : '20240108' }))
      await expect(openSlices(slices)).rejects.toThrow(/2 series.*--series/s)
      expect((await openSlices(slices, { series: '2.25.2.1-2' })).volume.grid.size[2]).toBe(7)
    }
  )
})

describe('no part of the volume is', () => {
  const MARKED = { ImageType: 'DERIVED\\PRIMARY\\PROJECTION IMAGE\\COLLAPSE', SliceThickness: 24 }
  const UNMARKED = { ImageType: 'DERIVED\\SECONDARY\\OTHER' }

  test.each<[string, number[], Attributes]>([
    ['a projection on a slice', [8], MARKED],
    ['a projection of each slab', [3, 11, 19], MARKED],
    ['an unmarked picture on a slice', [8], UNMARKED],
    ['an unmarked picture between slices', [11], UNMARKED],
    ['an unmarked picture far from them', [60], UNMARKED],
    ['an unmarked thick picture next to them', [24], { ...UNMARKED, SliceThickness: 24 }],
    ['a picture that is only thicker', [11], { SliceThickness: 24 }],
    ['a picture that is only thicker, next to them', [24], { SliceThickness: 24 }],
    ['a few thick slabs through it', [2, 11, 20], { ...UNMARKED, SliceThickness: 9 }],
    ['a test bolus beside it', [-9, -9, -9, -9], { AcquisitionNumber: 1 }],
    ['a short pass far from it', [-60, -58, -56], { AcquisitionNumber: 1 }],
    ['a short pass over its start', [-3, -1, 1], { AcquisitionNumber: 1 }],
    ['a sparse pass along it', [0, 10, 20], { AcquisitionNumber: 1 }],
    ['a test bolus at one place', [8, 8, 8, 8, 8], { AcquisitionNumber: 1 }],
    ['a pass of two slices', [7, 9], { AcquisitionNumber: 1 }],
    ['a pass of two slices that only its numbers tell', [8, 10], { AcquisitionNumber: 2 }],
    ['a pass at the end of the scan', [18, 20, 22], { AcquisitionNumber: 1 }]
  ])('%s', async (_, heights, changes) => {
    await expectWhole([...ctSlices(heights, changes, 500), ...scanOf({ AcquisitionNumber: 2 })], /Left out|frames/)
  })

  test('but a slice that was edited keeps its place', async () => {
    const { notices } = await expectWhole(ctSlices(TWELVE, (n) => (n === 1 || n === 5 ? UNMARKED : {})))
    expect(notices).toEqual([])
    await expectWhole(
      ctSlices(TWELVE, (n) => (n === 0 ? UNMARKED : {})),
      /another image type/
    )
  })

  test.each<[string, (n: number) => number]>([
    ['a short pass that leads into the scan', (n) => (n < 3 ? 1 : 2)],
    ['slices that were added one by one', (n) => Math.max(n, 11)]
  ])('and so do %s', async (_, acquisition) => {
    const slices = ctSlices(evenHeights(15), (n) => ({ AcquisitionNumber: acquisition(n) }))
    const scan = await openSlices(slices)
    expect([scan.volume.grid.size[2], scan.notices]).toEqual([15, []])
  })

  test('and passes that overlap are joined, with a notice', async () => {
    await expectWhole(ctSlices([...TWELVE.slice(0, 7), ...TWELVE.slice(5)]), /joined from passes/)
  })

  test('and a series of thin projections is a volume', async () => {
    await expectWhole(scanOf(MARKED))
  })
})

describe('frames', () => {
  test.each([[[8, 10, 12]], [[7, 9, 11, 13]]])(
    'a short pass at %j is frame 0, but not the default',
    async (heights) => {
      const slices = [...ctSlices(heights, { AcquisitionNumber: 1 }, 500), ...scanOf({ AcquisitionNumber: 2 })]
      expect((await expectWhole(slices, /frame 1 was read/)).frame).toBe(1)
      expectField(await openSlices(slices, { frame: 0 }), 500)
    }
  )

  test.each<[string, (n: number) => Attributes]>([
    ['numbered as one', (n) => ({ AcquisitionNumber: n % 2 })],
    ['numbered in turn', (n) => ({ Modality: 'MR', AcquisitionNumber: n % 2, InstanceNumber: 20 * (n % 2) + n })],
    ['three of them, unmarked', (n) => ({ Modality: 'MR', InstanceNumber: 20 * (n % 3) + n })]
  ])('overlapping packages, %s, are one volume', async (_, changes) => {
    expect((await expectWhole(ctSlices(TWELVE, (n) => ({ SliceThickness: 6, ...changes(n) })))).frameCount).toBe(1)
  })

  test('packages are joined within each time point', async () => {
    const slices = [0, 1, 2, 3].flatMap((pass) => {
      const heights = TWELVE.filter((_, n) => n % 2 === pass % 2)
      return ctSlices(heights, (n) => ({ InstanceNumber: 6 * pass + n, AcquisitionNumber: pass }), pass < 2 ? 0 : 500)
    })
    expect((await expectWhole(slices)).frameCount).toBe(2)
    expectField(await openSlices(slices, { frame: 1 }), 500)
  })

  /** Each numbered from 1, and the files' names in no order. */
  const twoPhases = (mark: (phase: number) => Attributes) => {
    const phases = [0, 1].map((phase) => ctSlices(TWELVE, mark(phase), 500 * phase))
    return TWELVE.flatMap((_, n) => [phases[n % 2][n], phases[1 - (n % 2)][n]])
  }

  test.each([
    ['NominalPercentageOfCardiacPhase', [30, 75]],
    ['InversionTime', [100, 300]],
    ['RepetitionTime', [30, 40]],
    ['SequenceName', ['*ep_b0', '*ep_b500']],
    ['ImageComments', ['30 %', '75 %']],
    ['ContentTime', ['101500', '101530']]
  ])('%s tells phases apart', async (keyword, values) => {
    const slices = twoPhases((phase) => ({ [keyword]: values[phase] }))
    expect((await expectWhole(slices)).notices.join()).not.toMatch(/may mix/)
    expectField(await openSlices(slices, { frame: 1 }), 500)
  })

  test('phases stay apart over midnight', async () => {
    const clock = (phase: number) => ({
      AcquisitionDate: `2024010${1 + phase}`,
      AcquisitionTime: phase ? '000005' : '235950'
    })
    await expectWhole(twoPhases(clock))
  })

  test('phases that nothing tells apart are said to be in doubt', async () => {
    expectNotice(await openSlices(twoPhases(() => ({}))), /may mix phases/)
  })
})

describe('slices without positions of their own', () => {
  const without = (slices: Attributes[], changes: (n: number) => Attributes) =>
    slices.map((slice, n) => ({ ...slice, ...changes(n) }))
  const oldMultiFrame = (slices: Attributes[], changes: Attributes) => ({
    ...slices[0],
    NumberOfFrames: slices.length,
    PixelData: enhanced(slices).PixelData,
    ...changes
  })

  test.each([1, -1])('share one, and have locations that count by %i', async (sign) => {
    const changes = (n: number) => ({ ImagePositionPatient: CORNER, SliceLocation: sign * (10 + 2 * n) })
    await expectWhole(without(scanOf(), changes), /same position/)
  })

  test.each<[string, (n: number) => Attributes]>([
    ['locations', (n) => ({ SliceLocation: 2 * n, SliceThickness: undefined })],
    ['a spacing', () => ({ SpacingBetweenSlices: 2, SliceThickness: undefined })],
    ['a thickness', () => ({})]
  ])('are a rotational angiogram’s volume if they have %s', async (_, changes) => {
    const xa = (n: number) => ({ Modality: 'XA', ImagePositionPatient: undefined, ...changes(n) })
    const scan = await openSlices(without(scanOf(), xa))
    expect(scan.volume.grid).toMatchObject({ size: [12, 10, 12], spacingMm: [0.5, 1, 2] })
    expectField(scan, -20 - 40 + 60)
  })

  test('are stacked against the normal by a negative spacing, from the detector’s position', async () => {
    const slices = ctSlices(TWELVE.toReversed())
    const { ImagePositionPatient, ImageOrientationPatient } = slices[0]
    const detector = { DetectorInformationSequence: [{ ImagePositionPatient, ImageOrientationPatient }] }
    const moved = { ImagePositionPatient: undefined, ImageOrientationPatient: undefined, ...detector }
    await expectWhole([oldMultiFrame(slices, { Modality: 'NM', SpacingBetweenSlices: -2, ...moved })])
  })

  test('follow a vector of locations', async () => {
    const changes = { SliceThickness: 5, SliceLocationVector: TWELVE.map((mm) => mm + 10) }
    await expectWhole([oldMultiFrame(scanOf(), changes)])
  })

  test.each<Attributes>([
    { Modality: 'MR', FrameIncrementPointer: '00181063', FrameTime: 60, SpacingBetweenSlices: 2 },
    { Modality: 'XA', SliceThickness: undefined }
  ])('are moments with %j', async (changes) => {
    const scan = await openSlices([oldMultiFrame(scanOf(), changes)])
    expect(scan).toMatchObject({ frameCount: 12, volume: { grid: { size: [12, 10, 1] } } })
  })
})

test.each(['explicit', 'big'] as const)(
  'elements of 64-bit numbers are passed over in the %s syntax',
  async (syntax) => {
    const long = BigInt64Array.of(7n)
    const elements = { PrivateUnsigned: long, PrivateSigned: long, PrivateLongs: long }
    const slices = scanOf({ ...elements, PrivateSequence: [elements] })
    for (const bare of [false, true]) expectField(await readScan([writeSeries(scratchFolder(), slices, syntax, bare)]))
  }
)

test('series are listed by patient and study, with pictures folded and no name in the text', async () => {
  const study = (StudyInstanceUID: string, StudyDate: string, StudyDescription: string) => ({
    StudyInstanceUID,
    StudyDate,
    StudyDescription
  })
  const slices = [
    ...scanOf({ SeriesNumber: 2, ...study('2.25.5', '20240331', 'After EVAR') }),
    ...ctSlices([0], { SeriesNumber: 99, ...study('2.25.5', '20240331', 'After EVAR') }),
    ...scanOf({ SeriesNumber: 7, ...study('2.25.6', '20230102', 'Planning') }),
    ...scanOf({ SeriesNumber: 3, PatientID: 'X', PatientName: 'Other^Olga' })
  ]
  const { message } = await openSlices(slices).then(
    () => new Error(),
    (error: Error) => error
  )
  expect(
    message
      .split('\n')
      .slice(1)
      .map((line) => line.replace(/ +CT .*/, ''))
  ).toEqual([
    'Patient 1, study 1: 2023-01-02, Planning',
    '  --series 7',
    'Patient 1, study 2: 2024-03-31, After EVAR',
    '  --series 2',
    '  1 single picture or the like, in series 99',
    'Patient 2, study 3',
    '  --series 3'
  ])
  const listed = await listSeries([writeSeries(scratchFolder(), slices)])
  expect(listed.map(({ patientName, picture }) => [patientName, picture]).slice(2)).toEqual([
    ['Secret Sam', true],
    ['Other Olga', false]
  ])
})
