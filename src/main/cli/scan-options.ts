import { InvalidArgumentError, type Command } from 'commander'
import type { Monitor } from '../../shared/monitor'
import type { ScanSelection } from '../../shared/protocol/scan'
import type { Box, IndexRange } from '../../shared/volume/crop'
import type { Scan } from '../io/scans/scan'
import { oneOf, wholeNumber } from './arguments'
import { printNotices } from './terminal'

/** Stands for an axis' end, whatever its size. */
const TO_THE_END = 2 ** 31 - 1

/** `I0:I1,J0:J1,K0:K1`. A number left out means the edge, and a 2D image needs no third range. PowerShell turns the commas into spaces. */
function parseCrop(text: string): Box {
  const ranges = text
    .trim()
    .split(/\s*,\s*|\s+/)
    .map((part): IndexRange => {
      const match = /^(\d{0,9}):(\d{0,9})$/.exec(part)
      return match ? [Number(match[1]), Number(match[2] || TO_THE_END)] : [0, 0]
    })
  if (ranges.length < 2 || ranges.length > 3 || ranges.some(([start, end]) => start >= end)) {
    throw new InvalidArgumentError('Give START:END for each axis, with START below END, such as 0:256,0:256,10:60.')
  }
  return [ranges[0], ranges[1], ranges[2] ?? [0, TO_THE_END]]
}

/** Adds `--series`, `--frame`, `--crop` and `--modality`. Their values make a `ScanSelection`. */
export function addScanOptions(command: Command): Command {
  return command
    .option('--series <number|uid>', 'the DICOM series to read, where there are several (see greyway info)')
    .option(
      '--frame <n>',
      'the time point, phase or channel to read (default: 0, unless that is a short pass)',
      wholeNumber(0)
    )
    .option(
      '--crop <i0:i1,j0:j1,k0:k1>',
      'read only these voxels, each end excluded, such as 0:256,:,10:60; voxel indices then count from the corner of ' +
        'the crop, and positions in mm stay the same',
      parseCrop
    )
    .option(
      '--modality <ct|mr|other>',
      'what the scan is (default: what the file says, or else CT if the values are those of air, fat and soft tissue)',
      oneOf(['ct', 'mr', 'other'])
    )
}

/** The options that choose the scan, without a command's others. */
export function selectionIn({ series, frame, crop, modality }: ScanSelection): ScanSelection {
  return { series, frame, crop, modality }
}

/** Reads the scan that the options choose, and prints its notices. */
export async function readScanFrom(path: string, options: ScanSelection, monitor: Monitor): Promise<Scan> {
  const { readScan } = await import('../io/scans/read-scan')
  const scan = await readScan([path], selectionIn(options), monitor)
  printNotices(scan.notices)
  return scan
}
