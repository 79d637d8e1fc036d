import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ChooseSeries } from '../../src/main/io/scans/scan'
import { cropVolume, wholeBox } from '../../src/shared/volume/crop'
import { addScaled, cross, normalize, type Vec3 } from '../../src/shared/volume/vec3'
import { expectField, expectFieldAtSlices, expectNotice, openSlices } from './checks'
import { CORNER, ctSlice, ctSlices, enhanced, evenHeights } from './dicom-files'

const SIX = evenHeights(6)
const TILT = { ImageOrientationPatient: [1, 0, 0, 0, Math.cos(0.3), -Math.sin(0.3)] }

describe('slices are placed by their own positions', () => {
  test('an even series opens without a notice, whatever its thickness and spacing tags say', async () => {
    const scan = await openSlices(ctSlices(SIX, { SliceThickness: 5, SpacingBetweenSlices: 7 }))
    expect(scan.volume.grid).toMatchObject({ size: [12, 10, 6], spacingMm: [0.5, 1, 2], originLps: CORNER })
    expect(scan).toMatchObject({ notices: [], modality: 'CT', description: 'Arterial', resampled: false })
    expectField(scan, 0, 0)
  })

  test('at any orientation, in any order, as files or as frames', async () => {
    const direction = fc.tuple(
      fc.integer({ min: -9, max: 9 }),
      fc.integer({ min: -9, max: 9 }),
      fc.integer({ min: 1, max: 9 })
    )
    const order = fc.shuffledSubarray(SIX, { minLength: 6 })
    await fc.assert(
      fc.asyncProperty(direction, order, fc.boolean(), async (towards, heights, asFrames) => {
        const down = normalize(towards)
        const across = normalize(cross(down, [1, 0.3, 0]))
        const slices = ctSlices(heights, (n) => ({
          ImageOrientationPatient: [...across, ...down],
          ImagePositionPatient: addScaled(CORNER, cross(across, down), heights[n])
        }))
        const scan = await openSlices(asFrames ? [enhanced(slices)] : slices)
        expect(scan).toMatchObject({ notices: [], frameCount: 1, volume: { grid: { size: [12, 10, 6] } } })
        expectField(scan)
      }),
      { seed: 5, numRuns: 40 }
    )
  })

  test('positions rounded to a tenth of a millimetre are still even', async () => {
    const scan = await openSlices(ctSlices(evenHeights(40, 0.625).map((mm) => Number(mm.toFixed(1)))))
    expect(scan.notices).toEqual([])
    expect(scan.volume.grid.spacingMm[2]).toBeCloseTo(0.625, 2)
  })

  test('missing slices are filled, and the others stay in place', async () => {
    const scan = await openSlices(ctSlices([0, 2, 4, 10, 12, 16, 18]))
    expect(scan.volume.grid.size[2]).toBe(10)
    expectNotice(scan, /missing 3 slices/)
    expectField(scan, 0, 0)
  })

  test('a wide gap is left blank, not bridged', async () => {
    const scan = await openSlices(ctSlices([0, 2, 4, 60, 62, 64]))
    expectNotice(scan, /left blank/)
    expect(new Set(scan.volume.voxels.subarray(10 * 120, 11 * 120)).size).toBe(1)
  })

  test.each([
    [[0, 1, 2, 3, 5.5, 8, 10.5, 13]],
    [[0, 1.3, 2, 3.7, 4.4, 6]],
    [[0, 3, 6, 9, 11]],
    [[0, 2, 4, 6, 10, 14, 18, 22]],
    [[0, 5, 10, 15.4, 20.4, 25.4]]
  ])('uneven slices at %j are resampled', async (heights) => {
    const scan = await openSlices(ctSlices(heights))
    const { size, spacingMm } = scan.volume.grid
    expectNotice(scan, /unevenly spaced/)
    expect((size[2] - 1) * spacingMm[2]).toBeCloseTo(heights.at(-1)!, 0)
    // The last plane may lie just past the last slice.
    expectField({ volume: cropVolume(scan.volume, wholeBox([12, 10, size[2] - 1])) }, 0, 1.6)
  })

  test.each([
    ['even', SIX],
    ['uneven', [0, 1, 2, 5, 8, 11]]
  ])('gantry tilt with %s slices is undone, without its tag', async (_, heights) => {
    const slices = ctSlices(heights, TILT)
    const scan = await openSlices(slices)
    expectNotice(scan, /sheared by 17\.2°/)
    expectFieldAtSlices(scan, slices)
  })

  test('slices shifted against each other keep their own places', async () => {
    const slices = ctSlices(SIX, (n) => ({ ImagePositionPatient: [n < 3 ? -5 : -3.5, -4, 10 + 2 * n] as Vec3 }))
    const scan = await openSlices(slices)
    expectNotice(scan, /shifted/)
    expectFieldAtSlices(scan, slices)
  })

  test('a crop of a resampled series is that part of the whole', async () => {
    const slices = ctSlices([0, 1, 2, 5, 8, 11], TILT)
    const crop = [[2, 9], [4, 8], [3, 8]] as const // prettier-ignore
    expect((await openSlices(slices, { crop })).volume).toEqual(cropVolume((await openSlices(slices)).volume, crop))
  })

  test('slices without positions are stacked by their locations, with a notice', async () => {
    const slices = ctSlices([4, 0, 2], (n) => ({ SliceLocation: [4, 0, 2][n] }))
    const scan = await openSlices(slices.map((slice) => ({ ...slice, ImagePositionPatient: undefined })))
    expectNotice(scan, /no positions/)
    expectField(scan, -20 - 40 + 60)
  })
})

describe('what does not belong in the volume is left out, with a notice', () => {
  test('copies of slices', async () => {
    const slices = ctSlices(SIX)
    const scan = await openSlices([...slices, ...slices.slice(1)])
    expect(scan).toMatchObject({ frameCount: 1, notices: ['Left out 5 duplicate slices.'] })
    expectField(scan)
  })

  test('a slice that was taken again', async () => {
    const scan = await openSlices([...ctSlices(SIX), ...ctSlices([4], { InstanceNumber: 7 }, 500)])
    expectNotice(scan, /1 repeated slice/)
    expectField(scan)
  })

  test.each([
    ['in its series', { ImageType: 'ORIGINAL\\PRIMARY\\LOCALIZER' }],
    ['in its series, unmarked', { ImageOrientationPatient: [1, 0, 0, 0, 0, -1] }],
    ['of another size', { Rows: 20 }],
    ['in a series of its own', { SeriesNumber: 2, ImageType: 'ORIGINAL\\PRIMARY\\LOCALIZER' }]
  ])('a scout %s', async (_, changes) => {
    const scan = await openSlices([ctSlice(changes, 500), ...ctSlices(SIX)])
    expect(scan.volume.grid.size).toEqual([12, 10, 6])
    expectNotice(scan, /scouts/)
    expectField(scan)
  })

  test('but two volumes in one series are a choice', async () => {
    const slices = [...ctSlices(SIX), ...ctSlices(SIX, { PixelSpacing: [2, 2] }, 500)]
    await expect(openSlices(slices)).rejects.toThrow(ChooseSeries)
    expectField(await openSlices(slices, { series: '2.25.2.1-2' }), 500)
  })
})

describe('several phases in one series are frames', () => {
  test.each([
    ['AcquisitionNumber', [1, 2]],
    ['TemporalPositionIdentifier', [1, 2]],
    ['EchoTime', [2.2, 4.4]],
    ['TriggerTime', [0, 400]],
    ['AcquisitionTime', ['101500', '101530.5']]
  ])('told apart by %s, though numbered at random', async (keyword, values) => {
    const slices = [1, 0].flatMap((phase) =>
      ctSlices(SIX, (n) => ({ [keyword]: values[phase], InstanceNumber: 2 * n + ((n + phase) % 2) }), 500 * phase)
    )
    const first = await openSlices(slices)
    expectNotice(first, /2 frames.*--frame/)
    expectField(first)
    expectField(await openSlices(slices, { frame: 1 }), 500)
    await expect(openSlices(slices, { frame: 2 })).rejects.toThrow(/frames 0 to 1/)
  })

  test.each([
    ['pass after pass', (phase: number, n: number) => 6 * phase + n],
    ['place after place', (phase: number, n: number) => 3 * n + phase]
  ])('told apart by their numbers alone, %s', async (_, number) => {
    const slices = [2, 0, 1].flatMap((phase) =>
      ctSlices(SIX, (n) => ({ InstanceNumber: number(phase, n) }), 500 * phase)
    )
    for (const frame of [0, 1, 2]) expectField(await openSlices(slices, { frame }), 500 * frame)
  })

  test('a slice that one phase lacks is never taken from another', async () => {
    const slices = [...ctSlices([0, 2, 6, 8, 10]), ...ctSlices(SIX, (n) => ({ InstanceNumber: 7 + n }), 500)]
    expectField(await openSlices(slices))
    expectField(await openSlices(slices, { frame: 1 }), 500)
  })

  test.each([
    ['half a slice higher', SIX.map((mm) => mm + 1)],
    ['over a shorter stretch', [2, 4, 6]],
    ['a slice higher', SIX.map((mm) => mm + 2)]
  ])('a second acquisition %s is not mixed in', async (_, heights) => {
    const slices = [
      ...ctSlices(SIX, { AcquisitionNumber: 1 }),
      ...ctSlices(heights, (n) => ({ AcquisitionNumber: 2, InstanceNumber: 7 + n }), 500)
    ]
    expectField(await openSlices(slices))
    expectField(await openSlices(slices, { frame: 1 }), 500)
  })

  test('in an enhanced file', async () => {
    const file = enhanced([2, 1].flatMap((phase) => ctSlices(SIX, { TemporalPositionIndex: phase }, 500 * phase)))
    expectField(await openSlices([file], { frame: 1 }), 1000)
  })

  test.each([
    ['slabs end to end', (n: number) => Math.floor(n / 4)],
    ['interleaved packages', (n: number) => n % 2],
    ['an acquisition for each slice', (n: number) => n]
  ])('but %s are one volume', async (_, acquisition) => {
    const scan = await openSlices(ctSlices(evenHeights(12), (n) => ({ AcquisitionNumber: acquisition(n) })))
    expect(scan).toMatchObject({ frameCount: 1, notices: [], volume: { grid: { size: [12, 10, 12] } } })
  })

  test('and so are slabs that share a slice', async () => {
    const scan = await openSlices(
      ctSlices([...SIX, ...SIX.map((mm) => mm + 10)], (n) => ({ AcquisitionNumber: n < 6 ? 1 : 2 }))
    )
    expect(scan).toMatchObject({ frameCount: 1, volume: { grid: { size: [12, 10, 11] } } })
    expectNotice(scan, /1 repeated slice/)
  })
})
