// Opening a long CT in each format, against dcm2niix and the build of --beside. It needs dcm2niix and GDCM's gdcmconv.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { readOnGrid } from '../../src/main/io/scans/read-overlay'
import { readScan } from '../../src/main/io/scans/read-scan'
import { templateSlices, writeLongSeries } from '../dicom/series'
import {
  figure,
  median,
  printTable,
  progress,
  runBuild,
  runGreyway,
  runProgram,
  type Build,
  type Suite
} from '../frame'

/** Compression, gdcmconv's option for it, and slices. Debian's dcm2niix is built without JPEG-LS. */
const CASES = [
  ['JPEG lossless', '--jpeg', 300],
  ['JPEG 2000', '--j2k', 300],
  ['JPEG-LS', '--jpegls', 300],
  ['RLE', '--rle', 300],
  ['uncompressed', '--raw', 300],
  ['uncompressed', '--raw', 1540],
  ['JPEG lossless', '--jpeg', 2000]
] as const

/** An uncompressed series is also timed as each of these files; the longest only as the first. */
const FILES = ['nii', 'nii.gz', 'nrrd', 'mha']

async function checkSameVoxels(ours: string, theirs: string): Promise<void> {
  const { grid, voxels } = (await readScan([ours])).volume
  const other = (await readOnGrid(theirs, grid)).voxels
  if (voxels.some((value, offset) => value !== other[offset])) throw new Error('Greyway and dcm2niix disagree.')
}

/** Times `greyway convert`, in turn with the others that can read the input. Gives the cells after the first two. */
async function timed(
  input: string,
  folder: string,
  repeats: number,
  withPeer: boolean,
  beside?: Build
): Promise<(string | number)[]> {
  const [ours, theirs, earlier] = ['ours.nii', 'theirs.nii', 'earlier.nii'].map((name) => join(folder, name))
  const peer = ['-z', 'n', '-b', 'n', '-f', 'theirs', '-o', folder, input]
  const runs = Array.from({ length: repeats }, () => {
    for (const path of [ours, theirs, earlier]) rmSync(path, { force: true })
    return {
      ...runGreyway('convert', input, ours),
      peerSeconds: withPeer ? runProgram('dcm2niix', peer).seconds : NaN,
      besideSeconds: beside ? runBuild(beside, 'convert', input, earlier).seconds : NaN
    }
  })
  if (withPeer) await checkSameVoxels(ours, theirs)
  if (beside) await checkSameVoxels(ours, earlier)
  const middle = (key: Exclude<keyof (typeof runs)[0], 'stdout'>): number => median(runs.map((run) => run[key]))
  const against = (seconds: number): string[] =>
    seconds ? [figure(seconds), figure(middle('seconds') / seconds, 2)] : ['', '']
  const peakMib = Math.round(middle('peakBytes') / 2 ** 20)
  return [
    figure(middle('seconds')),
    peakMib,
    ...against(middle('peerSeconds')),
    ...(beside ? against(middle('besideSeconds')) : [])
  ]
}

const suite: Suite = async ({ quick, folder, beside }) => {
  const { slices, about } = await templateSlices()
  const series = join(folder, 'series')
  const rows: (string | number)[][] = []
  const measure = async (name: string, input: string, count: number, withPeer = false): Promise<void> => {
    progress(`${count} slices, ${name}`)
    rows.push([name, count, ...(await timed(input, folder, quick || count > 300 ? 1 : 5, withPeer, beside))])
  }
  for (const [compression, option, count] of CASES.filter(([, , count]) => !quick || count <= 300)) {
    writeLongSeries(series, slices, option, count)
    await measure(`DICOM, ${compression}`, series, count, option !== '--jpegls')
    for (const ending of option !== '--raw' ? [] : count > 300 ? FILES.slice(0, 1) : FILES) {
      const file = join(folder, `scan.${ending}`)
      runGreyway('convert', series, file)
      await measure(`.${ending}`, file, count)
      rmSync(file)
    }
    rmSync(series, { recursive: true })
  }
  const header = ['format', 'slices', 'Greyway, s', 'its peak, MiB', 'dcm2niix, s', 'ratio']
  await printTable(`Converting to .nii: ${about}`, [...header, ...(beside ? [`${beside.name}, s`, 'ratio'] : [])], rows)
}
export default suite
