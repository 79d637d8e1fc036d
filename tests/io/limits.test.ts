import { closeSync, openSync, truncateSync, writeSync } from 'node:fs'
import { crc32, gzipSync } from 'node:zlib'
import { encode } from 'fast-png'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { checkFileCount, MAX_FILES, MAX_VOXELS } from '../../src/main/io/files/limits'
import { readScan } from '../../src/main/io/scans/read-scan'
import { expectField, expectNotice, openSlices, saved } from './checks'
import { dicomFile } from './dicom-encoding'
import { ctSlice, ctSlices } from './dicom-files'
import { metaHeader, nifti, nrrdHeader, withData } from './image-files'

const HUGE = nifti({ dim: [3, 3000, 3000, 3000] })
const CORNER = [[0, 5], [0, 1], [0, 1]] as const // prettier-ignore

test('the limit is at least 500 million voxels', () => expect(MAX_VOXELS).toBeGreaterThanOrEqual(5e8))

test.each([
  ['a.nii', HUGE],
  ['a.nii.gz', gzipSync(HUGE)],
  ['a.nrrd', withData(nrrdHeader({ sizes: '3000 3000 3000' }))],
  ['a.mha', withData(metaHeader({ DimSize: '3000 3000 3000' }))],
  ['a.dcm', dicomFile(ctSlice({ Rows: 3000, Columns: 3000, NumberOfFrames: 3000, PixelData: new Int16Array(9) }))],
  ['a.zip', zipSync({ 'a.nii': HUGE })]
])('%s that claims 3000x3000x3000 is refused from its header, and a crop of it as cut short', async (name, bytes) => {
  const path = saved(name, bytes)
  await expect(readScan([path])).rejects.toThrow(/3000x3000x3000.*--crop/)
  await expect(readScan([path], { crop: CORNER })).rejects.toThrow(/cut short/)
})

// NTFS would fill the file.
test.skipIf(process.platform === 'win32')('a crop from deep in a 54 GB file reads only that part', async () => {
  const path = saved('a.nii', HUGE)
  truncateSync(path, 352 + 2 * 3000 ** 3)
  const file = openSync(path, 'r+')
  writeSync(file, Int16Array.of(1234), 0, 2, 352 + 2 * (2001 + 3000 * (2002 + 3000 * 2003)))
  closeSync(file)
  const { volume } = await readScan([path], { crop: [[2000, 2010], [2000, 2010], [2000, 2010]] }) // prettier-ignore
  expect(volume.voxels.indexOf(1234)).toBe(321)
})

test('a crop from the start of a large packed file stops there, and says so', async () => {
  // What follows the stream would be an error, if it were reached.
  const stream = gzipSync(Buffer.concat([nifti({ dim: [3, 1000, 1000, 1000] }), Buffer.alloc(2 ** 24)]))
  const scan = await readScan(
    [saved('a.nii.gz', Buffer.concat([stream.subarray(0, -8), Buffer.alloc(2 ** 21, 255)]))],
    { crop: CORNER }
  )
  expectField(scan)
  expectNotice(scan, /checksum was not checked/)
})

test('a wrong checksum is found, also beyond a crop', async () => {
  const bytes = gzipSync(Buffer.concat([nifti({ dim: [3, 500, 400, 20] }), Buffer.alloc(8e6 - 120)]))
  bytes[bytes.length - 6] ^= 1
  await expect(readScan([saved('a.nii.gz', bytes)], { crop: CORNER })).rejects.toThrow(/damaged/)
})

test('slices far apart are refused before their grid is allocated', async () => {
  await expect(openSlices(ctSlices([0, 1, 2, 9e6]))).rejects.toThrow(/12x10x9000001.*--crop/)
})

test('a crop outside the volume is refused', async () => {
  const crop = [[5, 9], [0, 4], [0, 3]] as const // prettier-ignore
  await expect(readScan([saved('a.nii', nifti())], { crop })).rejects.toThrow(/0:5,0:4,0:3/)
})

test('a PNG that claims 60000x60000 is refused from its header', async () => {
  const png = Buffer.from(encode({ width: 1, height: 1, channels: 1, data: Uint8Array.of(0) }))
  for (const at of [16, 20]) png.writeUInt32BE(60_000, at)
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29)
  await expect(readScan([saved('a.png', png)])).rejects.toThrow(/60000x60000/)
})

/** A zip file whose directory gives each entry this size. */
function claiming(size: number, files: Record<string, Uint8Array>) {
  const zip = Buffer.from(zipSync(files))
  for (let at = 0; (at = zip.indexOf('PK\x01\x02', at + 1)) > 0;) zip.writeUInt32LE(size, at + 24)
  return saved('a.zip', zip)
}

test('a zip file that would unpack to too much is refused from its directory', async () => {
  const files = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`${n}.dcm`, dicomFile(ctSlice())]))
  await expect(readScan([claiming(4e9, files)])).rejects.toThrow(/unpacks to 19 GiB, and the limit is 16/)
})

test('a zip entry is never unpacked past the size that it gave', async () => {
  const file = dicomFile(ctSlice({ Rows: 200, Columns: 200 }))
  const path = claiming(file.length, { 'a.dcm': Buffer.concat([file, Buffer.alloc(2 ** 22)]) })
  await expect(readScan([path])).rejects.toThrow(/a\.dcm is damaged/)
})

test('too many files are refused, naming the limit', () => {
  checkFileCount('disc', MAX_FILES)
  expect(() => checkFileCount('disc', MAX_FILES + 1)).toThrow(/disc holds more than 100,000 files/)
})
