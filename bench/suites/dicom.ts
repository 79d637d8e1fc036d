// Opening a long CT series, against dcm2niix. It needs dcm2niix and GDCM's gdcmconv.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { gdcmReadImageNode } from '@itk-wasm/image-io'
import { readOnGrid } from '../../src/main/io/scans/read-overlay'
import { readScan } from '../../src/main/io/scans/read-scan'
import { templateSlices, writeLongSeries } from '../dicom/series'
import { figure, median, medianSeconds, printTable, progress, runGreyway, runProgram, type Suite } from '../frame'

/** Compression, gdcmconv's option for it, and slices. Debian's dcm2niix is built without JPEG-LS. */
const CASES = [
  ['JPEG lossless', '--jpeg', 300],
  ['JPEG 2000', '--j2k', 300],
  ['JPEG-LS', '--jpegls', 300],
  ['RLE', '--rle', 300],
  ['none', '--raw', 300],
  ['JPEG lossless', '--jpeg', 2000]
] as const

async function checkSameVoxels(ours: string, theirs: string): Promise<void> {
  const { grid, voxels } = (await readScan([ours])).volume
  const other = (await readOnGrid(theirs, grid)).voxels
  if (voxels.some((value, offset) => value !== other[offset])) throw new Error('Greyway and dcm2niix disagree.')
}

const suite: Suite = async ({ quick, folder }) => {
  const { slices, about } = await templateSlices()
  const [series, ours, theirs] = ['series', 'ours.nii', 'theirs.nii'].map((name) => join(folder, name))
  const rows: (string | number)[][] = []
  for (const [compression, option, count] of CASES.filter(([, , count]) => !quick || count <= 300)) {
    progress(`${count} slices, ${compression}`)
    writeLongSeries(series, slices, option, count)
    const peer = option === '--jpegls' ? undefined : ['-z', 'n', '-b', 'n', '-f', 'theirs', '-o', folder, series]
    const runs = Array.from({ length: quick || count > 300 ? 1 : 5 }, () => {
      for (const path of [ours, theirs]) rmSync(path, { force: true })
      return { ...runGreyway('convert', series, ours), peerSeconds: peer ? runProgram('dcm2niix', peer).seconds : NaN }
    })
    if (peer && count <= 300) await checkSameVoxels(ours, theirs)
    const itkSeconds = await medianSeconds(5, () => gdcmReadImageNode(join(series, '0.dcm')))
    const [seconds, peerSeconds, peakBytes] = (['seconds', 'peerSeconds', 'peakBytes'] as const).map((key) =>
      median(runs.map((run) => run[key]))
    )
    const against = peer ? [figure(peerSeconds), figure(seconds / peerSeconds, 2)] : ['cannot read it', '']
    rows.push([
      compression,
      count,
      figure(seconds),
      ...against,
      Math.round(peakBytes / 2 ** 20),
      figure(itkSeconds * count, 2)
    ])
    rmSync(series, { recursive: true })
  }
  const header = [
    'compression',
    'slices',
    'Greyway, s',
    'dcm2niix, s',
    'ratio',
    'Greyway’s peak, MiB',
    'itk-wasm file by file, s'
  ]
  await printTable(`DICOM to .nii: ${about}`, header, rows)
}
export default suite
