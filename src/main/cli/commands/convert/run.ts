import type { ScanSelection } from '../../../../shared/protocol/scan'
import { describeBox, fitBox } from '../../../../shared/volume/crop'
import { voxelTypeOf } from '../../../../shared/volume/volume'
import { checkTarget, writeAtomically } from '../../../io/files/atomic-write'
import { describeSize } from '../../../io/files/limits'
import type { Scan } from '../../../io/scans/scan'
import { describeSpacing } from '../../../io/scans/find/series-table'
import { checkVolumeName, volumeFile } from '../../../io/exports/volumes/write-volume'
import { readScanFrom } from '../../scan-options'
import { printJson, printText, terminalMonitor } from '../../terminal'

export interface ConvertOptions extends ScanSelection {
  json?: boolean
}

/** Notices and descriptions stay out of it, since they may hold file names, and those a patient's name. */
function provenanceOf({ format, frameCount, frame, resampled, volume }: Scan, { crop }: ScanSelection): string {
  const ends = crop?.map(([start], axis) => start + volume.grid.size[axis])
  const parts = [
    `from ${format}`,
    frameCount > 1 && `frame ${frame} of ${frameCount}`,
    crop && ends && `crop ${describeBox(fitBox(crop, [ends[0], ends[1], ends[2]]))}`,
    resampled ? 'resampled (trilinear)' : 'not resampled'
  ]
  return `Greyway convert: ${parts.filter(Boolean).join('; ')}`
}

export async function runConvert(input: string, output: string, options: ConvertOptions): Promise<void> {
  checkVolumeName(output)
  await checkTarget(output, [input])
  const scan = await readScanFrom(input, options, terminalMonitor())
  const { volume, modality, files, notices } = scan
  await writeAtomically([volumeFile(output, volume, provenanceOf(scan, options), { modality })], files)
  const { size, spacingMm } = volume.grid
  const type = voxelTypeOf(volume.voxels)
  if (options.json) printJson({ output, ...volume.grid, type, notices })
  else printText(`Wrote ${output}: ${describeSize(size)} ${type} voxels of ${describeSpacing(spacingMm)}.`)
}
