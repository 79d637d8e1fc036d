import { expect, test } from 'vitest'
import { readMask } from '../../src/main/io/scans/read-overlay'
import { readScan } from '../../src/main/io/scans/read-scan'
import { sharedPath } from '../support/folders'

const path = (name: string) => sharedPath('scans', 'seg', name)
const { grid } = (await readScan([path('ct-3slice')])).volume
const maskOf = async (name: string, segment?: string) => Buffer.from((await readMask(path(name), grid, segment)).mask)

test.each([
  ['liver.dcm', undefined, 'liver_seg.nrrd'],
  ['partial_overlaps.dcm', 'green,4,DARK_BLUE', 'partial_overlaps-1.nrrd'],
  ['partial_overlaps.dcm', '2', 'partial_overlaps-2.nrrd'],
  ['partial_overlaps.dcm', 'PURPLE', 'partial_overlaps-3.nrrd']
])('%s, segment %s, equals %s', async (seg, segment, volume) => {
  const mask = await maskOf(seg, segment)
  expect(mask.includes(1) && mask.equals(await maskOf(volume))).toBe(true)
})
