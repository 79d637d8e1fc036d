import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readScan } from '../../src/main/io/scans/read-scan'
import { saved } from './checks'
import { COMPRESSED, compressedPath } from './compressed-cases'

const bytesOf = (name: string) => readFileSync(compressedPath(name))

test.each(COMPRESSED)('%s gives what was compressed', async (name, { values }, _, tolerance) => {
  const { volume, notices } = await readScan([saved(name, bytesOf(name))])
  expect(volume.voxels).toHaveLength(values.length)
  expect(Math.max(...values.map((value, n) => Math.abs(value - volume.voxels[n])))).toBeLessThanOrEqual(tolerance)
  expect(/lossy/.test(notices.join())).toBe(tolerance > 0)
})

test.each(['jpeg-lossless-signed', 'jpeg-ls-signed', 'jpeg-2000-signed', 'rle', 'jpeg-extended'])(
  '%s is refused when its stream ends early, though the file is whole',
  async (name) => {
    const bytes = bytesOf(name)
    const item = bytes.lastIndexOf(Buffer.of(0xfe, 0xff, 0, 0xe0))
    bytes.writeUInt32LE(bytes.readUInt32LE(item + 4) - 40, item + 4)
    const path = saved(name, Buffer.concat([bytes.subarray(0, -48), bytes.subarray(-8)]))
    await expect(readScan([path])).rejects.toThrow(`${name} is damaged`)
  }
)

test('an unknown compression is named', async () => {
  const video = bytesOf('jpeg-2000-signed').toString('latin1').replace('1.2.4.90', '1.2.4.99')
  await expect(readScan([saved('a', Buffer.from(video, 'latin1'))])).rejects.toThrow(/transfer syntax 1\.2\.840.*4\.99/)
})
