import type { ScanSelection } from '../../../../shared/protocol/scan'
import type { Vec3 } from '../../../../shared/volume/vec3'
import { valueRange, voxelTypeOf } from '../../../../shared/volume/volume'
import { describeSize } from '../../../io/files/limits'
import { assumedModality } from '../../../io/scans/modality'
import { ChooseSeries, type Scan } from '../../../io/scans/scan'
import { describeSpacing } from '../../../io/scans/find/series-table'
import { readScanFrom } from '../../scan-options'
import { printJson, printText, terminalMonitor } from '../../terminal'

export interface InfoOptions extends ScanSelection {
  json?: boolean
}

const rounded = (value: number): number => Number(value.toFixed(4)) + 0
const listed = (vector: Vec3): string => vector.map(rounded).join(', ')

/** The letter of the side that an axis runs most nearly towards. */
function towards(axis: Vec3): string {
  const lengths = axis.map(Math.abs)
  const main = lengths.indexOf(Math.max(...lengths))
  return (axis[main] > 0 ? 'LPS' : 'RAI')[main]
}

function describeModality(scan: Scan): string {
  const assumed = assumedModality(scan)
  if (!assumed) return scan.modality
  return `unknown; by its values, ${assumed === 'CT' ? '' : 'not '}taken for CT (--modality sets it)`
}

function describe(scan: Scan): string {
  const { format, description, frameCount, series } = scan
  const { grid, voxels } = scan.volume
  const [low, high] = valueRange(voxels).map((value) => Number(value.toPrecision(7)))
  const rows = [
    ['Scan', description],
    ['Format', format],
    ...(series ? [['Series', `${series.number ?? 'no number'}, ${series.uid || 'no UID'}`]] : []),
    ['Modality', describeModality(scan)],
    ['Size', `${describeSize(grid.size)} voxels`],
    ['Spacing', describeSpacing(grid.spacingMm)],
    ['Origin', `${listed(grid.originLps)} (LPS mm)`],
    ...grid.axes.map((axis, n) => [`Axis ${'ijk'[n]}`, `${listed(axis)} (towards ${towards(axis)})`]),
    ['Values', `${low} to ${high} (${voxelTypeOf(voxels)})`],
    ['Frames', String(frameCount)],
    ['Reader', scan.reader ?? '']
  ]
  return rows.map(([name, value]) => `${name.padEnd(10)}${value}`).join('\n')
}

/** The voxels are read too, so that what `info` passes, the other commands open. */
export async function runInfo(path: string, options: InfoOptions): Promise<void> {
  let scan: Scan
  try {
    scan = await readScanFrom(path, options, terminalMonitor())
  } catch (error) {
    if (!(error instanceof ChooseSeries) || options.series !== undefined) throw error
    return options.json ? printJson({ series: error.series }) : printText(error.message)
  }
  if (!options.json) return printText(describe(scan))
  const { volume, format, modality, description, frameCount, frame, series, resampled, reader, notices } = scan
  const values = { type: voxelTypeOf(volume.voxels), range: valueRange(volume.voxels) }
  const about = { description, format, modality, series: series ? [series] : [], frameCount, frame, resampled, reader }
  printJson({ ...about, assumedModality: assumedModality(scan), ...volume.grid, ...values, notices })
}
