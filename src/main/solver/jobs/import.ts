import { InputError } from '../../../shared/errors'
import { maskToRuns, toRuns } from '../../../shared/volume/runs'
import { isPointFile } from '../../io/points/point-file'
import { readPoints } from '../../io/points/read-points'
import { readSeeds } from '../../io/points/read-seeds'
import { listSegments as segmentsOf, readMask } from '../../io/scans/read-overlay'
import { pathOf, type Job } from './job'

/** The window keeps masks and painted seeds in the case, as runs, and shows a group for each label. */
const MAX_RUNS = 4_000_000
const MAX_LABELS = 255
const USE_THE_COMMAND = 'Check that it is the right file, or use it with `greyway distance`.'

export const listSegments: Job<'listSegments'> = async (task, workspace) => {
  const path = pathOf(task)
  return (await isPointFile(path)) ? [] : segmentsOf(path, workspace.scan(task.request.scanId).scan.volume.grid)
}

export const importPoints: Job<'importPoints'> = async (task, workspace) => {
  const { grid } = workspace.scan(task.request.scanId).scan.volume
  const path = pathOf(task)
  if (await isPointFile(path)) return { ...(await readPoints(path, grid, task.request.space)), regions: [] }

  const { voxels, labels, notices } = await readSeeds(path, grid, undefined, task.request.segment)
  const byLabel = new Map<number, number[]>()
  voxels.forEach((voxel, seed) => {
    const label = labels?.[seed] ?? 1
    if (!byLabel.get(label)?.push(voxel)) byLabel.set(label, [voxel])
    if (byLabel.size > MAX_LABELS) {
      throw new InputError(`The volume has more than ${MAX_LABELS} labels, too many for the window. ${USE_THE_COMMAND}`)
    }
  })
  const regions = [...byLabel].map(([label, offsets]) => ({ label, painted: toRuns(offsets) }))
  checkRunCount(regions.reduce((sum, { painted }) => sum + painted.length / 2, 0))
  return { points: [], regions: regions.sort((a, b) => a.label - b.label), notices }
}

export const importMask: Job<'importMask'> = async (task, workspace) => {
  const { scanId, segment } = task.request
  const { mask, notices } = await readMask(pathOf(task), workspace.scan(scanId).scan.volume.grid, segment)
  const runs = maskToRuns(mask)
  checkRunCount(runs.length / 2)
  return { runs, notices }
}

function checkRunCount(count: number): void {
  if (count > MAX_RUNS) throw new InputError(`The volume is in too many pieces to keep in a case. ${USE_THE_COMMAND}`)
}
