import type { ScanSelection } from '../../../shared/protocol/scan'
import { axialGrid } from '../../../shared/volume/grid'
import type { Scan } from '../scans/scan'

/**
 * A scan as release 0.1 read it, where that differs and was not wrong, so that a case made on it still finds it. It took
 * frame 0 even where that is a short pass, and gave every TIFF pixels of 1 mm.
 */
export async function earlierReading(
  scan: Scan,
  selection: ScanSelection,
  read: (selection: ScanSelection) => Promise<Scan>
): Promise<Scan | undefined> {
  if (selection.frame === undefined && scan.frame) return read({ ...selection, frame: 0 })
  if (scan.format !== 'TIFF') return undefined
  const [[i], [j], [k]] = selection.crop ?? [[0], [0], [0]]
  const grid = axialGrid(scan.volume.grid.size, [1, 1, 1], [i, j, k])
  const notice = 'The case was made with pixels of 1 mm, so the file’s own spacing was not used.'
  return { ...scan, volume: { ...scan.volume, grid }, notices: [...scan.notices, notice] }
}
