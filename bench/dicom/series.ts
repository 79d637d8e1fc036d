import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readScan } from '../../src/main/io/scans/read-scan'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { dicomFile } from '../../tests/io/dicom-encoding'
import { ctSlice } from '../../tests/io/dicom-files'
import { publicScan, runProgram } from '../frame'

const DISTINCT_SLICES = 20
/** Stands in each file for the slice's number and height, so that a compressed slice can be used many times. */
const MARK = '987654'

/** Uncompressed 12-bit slices of a real abdominal CT, or else of the sample. */
export async function templateSlices(): Promise<{ slices: Buffer[]; about: string }> {
  const path = publicScan('dicom', 'abdomen-jpeg2000')
  const { grid, voxels } = (path ? await readScan([path]) : samplePhantom()).volume
  const [Columns, Rows] = grid.size
  const slices = Array.from({ length: DISTINCT_SLICES }, (_, k) => {
    const values = voxels.subarray(k * Columns * Rows, (k + 1) * Columns * Rows)
    const PixelData = Uint16Array.from(values, (hu) => Math.min(Math.max(hu + 1024, 0), 4095))
    const marked = { SOPInstanceUID: `2.25.3.${MARK}`, InstanceNumber: MARK, ImagePositionPatient: `0\\0\\${MARK}` }
    return dicomFile(
      ctSlice({ ...marked, Columns, Rows, BitsStored: 12, HighBit: 11, PixelRepresentation: 0, PixelData })
    )
  })
  return { slices, about: `${Columns}x${Rows} slices of ${path ? 'an abdominal CT' : 'the sample'}` }
}

/** Writes `count` slices, 1 mm apart, packed by gdcmconv with `option`. */
export function writeLongSeries(folder: string, templates: readonly Buffer[], option: string, count: number): void {
  mkdirSync(folder)
  const packed = templates.map((template) => {
    writeFileSync(`${folder}.plain`, template)
    runProgram('gdcmconv', [option, `${folder}.plain`, `${folder}.packed`])
    return readFileSync(`${folder}.packed`)
  })
  for (let n = 0; n < count; n++) {
    const file = packed[n % packed.length]
    const header = file.toString('latin1', 0, 2000).replaceAll(MARK, String(n + 1).padStart(MARK.length, '0'))
    writeFileSync(join(folder, `${n}.dcm`), Buffer.concat([Buffer.from(header, 'latin1'), file.subarray(2000)]))
  }
}
