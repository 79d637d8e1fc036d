import { chmodSync, readFileSync, symlinkSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { encode } from 'fast-png'
import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { listSeries, readScan } from '../../src/main/io/scans/read-scan'
import { Cancelled } from '../../src/shared/errors'
import { scratchFolder } from '../support/folders'
import { expectField, expectNotice, openSlices, saved } from './checks'
import { dicomFile } from './dicom-encoding'
import { ctSlice, ctSlices, evenHeights, writeSeries } from './dicom-files'

const arterial = ctSlices(evenHeights(4))
const venous = ctSlices(evenHeights(5), { SeriesNumber: 2, SeriesDescription: 'Venous' }, 500)
const DIRECTORY = dicomFile({ DirectoryRecordSequence: [{ ReferencedFileID: 'DICOM\\A\\IM0' }] })
const entries = (folder: string, slices = arterial) =>
  Object.fromEntries(slices.map((slice, n) => [`${folder}/${n}.dcm`, dicomFile(slice)]))

function disc() {
  const folder = scratchFolder()
  writeSeries(join(folder, 'DICOM', 'A'), [...arterial.slice(0, 2), ...venous])
  writeSeries(join(folder, 'DICOM', 'B', 'deeper'), arterial.slice(2))
  saved('DICOMDIR', DIRECTORY, folder)
  saved('README.TXT', 'Start the viewer.', folder)
  return folder
}

describe('finding a series', () => {
  test.each(['', 'DICOMDIR'])('on a disc, opened as "%s"', async (name) => {
    const path = join(disc(), name)
    await expect(readScan([path])).rejects.toThrow(/2 series.*--series 1 .*Arterial.*--series 2 .*Venous/s)
    const scan = await readScan([path], { series: '1' })
    expect(scan.volume.grid.size[2]).toBe(4)
    expectField(scan)
    expectField(await readScan([path], { series: '2.25.2.2' }), 500)
    await expect(readScan([path], { series: '9' })).rejects.toThrow(/no series 9/)
  })

  test('a DICOMDIR without its files says so', async () => {
    await expect(readScan([saved('DICOMDIR', DIRECTORY)])).rejects.toThrow(/DICOMDIR.*whole folder/)
  })

  test('the picker gets description, size, spacing and a thumbnail true to shape', async () => {
    const [first, second] = await listSeries([disc()])
    expect(second).toMatchObject({ number: 2, description: 'Venous', size: [12, 10, 5], spacingMm: [0.5, 1, 2] })
    const { width, height, greyBase64 } = first.thumbnail!
    const greys = Buffer.from(greyBase64, 'base64')
    expect([width, height, greys.length, greys[0], greys.at(-1)]).toEqual([77, 128, 77 * 128, 0, 255])
  })

  test('one slice opens its own series', async () => {
    const slice = join(writeSeries(scratchFolder(), [...arterial, ...venous]), 'IM6')
    const scan = await readScan([slice])
    expect(scan).toMatchObject({ notices: [], volume: { grid: { size: [12, 10, 5] } } })
    expectField(scan, 500)
  })

  test('several chosen slices open as they are', async () => {
    const folder = writeSeries(scratchFolder(), arterial)
    expect((await readScan([join(folder, 'IM1'), join(folder, 'IM2')])).volume.grid.size[2]).toBe(2)
  })

  test('series that an anonymiser gave one UID stay apart', async () => {
    const slices = [...arterial, ...venous].map((slice) => ({
      ...slice,
      SeriesInstanceUID: '1.1',
      SOPInstanceUID: '1.2'
    }))
    expectField(await openSlices(slices, { series: '2' }), 500)
  })

  test('two patients are never settled without asking', async () => {
    await expect(openSlices([...arterial, ctSlice({ PatientID: 'other' })])).rejects.toThrow(/2 patients/)
  })

  test('stray files are named, and a link back to the folder ends', async () => {
    const folder = writeSeries(scratchFolder(), [
      ...arterial,
      { Modality: 'SR', SOPClassUID: '1.2.840.10008.5.1.4.1.1.88.11' }
    ])
    saved('empty.dcm', '', folder)
    symlinkSync(folder, join(folder, 'loop'), 'junction')
    const scan = await readScan([folder])
    expectNotice(scan, /Left out 2 files.*IM4, empty\.dcm/)
    expectField(scan)
  })

  test('gzipped slices', async () => {
    const folder = scratchFolder()
    arterial.forEach((slice, n) => saved(`${n}.dcm.gz`, gzipSync(dicomFile(slice)), folder))
    expectField(await readScan([folder]))
  })

  test('a slice that is cut short is named, and nothing is made up for it', async () => {
    const folder = writeSeries(scratchFolder(), arterial)
    truncateSync(join(folder, 'IM2'), readFileSync(join(folder, 'IM2')).length - 10)
    await expect(readScan([folder])).rejects.toThrow(/IM2 is cut short/)
  })

  test.skipIf(process.getuid?.() === 0 || process.platform === 'win32')(
    'a slice that may not be read is named',
    async () => {
      const folder = writeSeries(scratchFolder(), arterial)
      chmodSync(join(folder, 'IM0'), 0)
      expectNotice(await readScan([folder]), /unreadable file: IM0/)
    }
  )

  test('an empty folder, a missing path and a report each get their cause', async () => {
    await expect(readScan([scratchFolder()])).rejects.toThrow(/holds no files/)
    await expect(readScan([join(scratchFolder(), 'gone')])).rejects.toThrow(/does not exist/)
    await expect(openSlices([{ Modality: 'SR' }])).rejects.toThrow(/DICOM \(SR\), but holds no images/)
  })
})

describe('zip files', () => {
  test.each([0, 6] as const)('packed at level %i, with a DICOMDIR and macOS’ extra files', async (level) => {
    const files = { ...entries('患者/ct'), '__MACOSX/ct/._0.dcm': Buffer.alloc(200, 1), DICOMDIR: DIRECTORY }
    const path = saved('study.ZIP', zipSync(files, { level }))
    const scan = await readScan([path])
    expect(scan).toMatchObject({ files: [path], notices: [], volume: { grid: { size: [12, 10, 4] } } })
    expectField(scan)
  })

  test('beside a viewer’s logo', async () => {
    const folder = scratchFolder()
    saved('images.zip', zipSync(entries('ct')), folder)
    saved('logo.png', encode({ width: 2, height: 2, channels: 1, data: new Uint8Array(4) }), folder)
    expectField(await readScan([folder]))
  })

  test('with several series, and names that would leave the folder if unpacked', async () => {
    const path = saved('study.zip', zipSync({ ...entries('../a'), ...entries('/b', venous) }))
    expect(await listSeries([path])).toHaveLength(2)
    expectField(await readScan([path], { series: '2' }), 500)
  })

  test('cut short, with a changed byte, or holding another zip file', async () => {
    const zip = Buffer.from(zipSync(entries('ct', ctSlices([0, 2], { Rows: 100, Columns: 100 })), { level: 0 }))
    await expect(readScan([saved('a.zip', zip.subarray(0, 2000))])).rejects.toThrow(/a\.zip.*cut short/)
    await expect(readScan([saved('b.zip', zipSync({ 'inner.zip': zip }))])).rejects.toThrow(/inner\.zip.*Unpack/)
    zip[zip.indexOf('PK\x03\x04', 10) - 20] ^= 1
    await expect(readScan([saved('c.zip', zip)])).rejects.toThrow(/0\.dcm.*checksum/)
  })
})

describe('a long series', () => {
  // Enough pixels for the decoding threads.
  const slices = ctSlices(evenHeights(2000, 0.5), { Rows: 48, Columns: 48 })
  const folder = writeSeries(scratchFolder(), slices.toReversed())

  test('of 2,000 slices opens', async () => {
    const scan = await readScan([folder])
    expect(scan).toMatchObject({ notices: [], volume: { grid: { size: [48, 48, 2000] } } })
    expectField(scan, 0, 0)
  })

  test('can be cancelled while it is decoded', async () => {
    const progress = (stage: string, fraction: number) => {
      if (stage === 'Decoding' && fraction > 0) throw new Cancelled()
    }
    await expect(readScan([folder], {}, { progress })).rejects.toThrow(Cancelled)
  })

  test('is not decoded outside a crop', async () => {
    truncateSync(join(folder, 'IM0'), 2000)
    expectField(await readScan([folder], { crop: [[3, 9], [0, 48], [100, 120]] })) // prettier-ignore
  })
})
