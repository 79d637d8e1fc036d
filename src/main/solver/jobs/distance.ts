import type { Seeds } from '../../../shared/distance/nearest-seed'
import { distanceProvenance } from '../../../shared/distance/provenance'
import { InputError } from '../../../shared/errors'
import type { Monitor } from '../../../shared/monitor'
import type { DistanceRequest, JobRequest } from '../../../shared/protocol/jobs'
import { NoVessel } from '../../../shared/vessel/flood/find-lumen'
import { voxelCount, type Grid } from '../../../shared/volume/grid'
import { locateVoxel } from '../../../shared/volume/locate'
import { countInRuns, offsetsInRuns, type VoxelRuns } from '../../../shared/volume/runs'
import type { Voxels } from '../../../shared/volume/volume'
import { checkTarget, writeAtomically } from '../../io/files/atomic-write'
import { checkVolumeName, volumeFile } from '../../io/exports/volumes/write-volume'
import type { Transform } from '../../engine/transform'
import type { OpenScan } from '../open-scan'
import { pathOf, type Job } from './job'

const UNREACHED = -1

type SeedGroups = Exclude<DistanceRequest['seeds'], 'background'>

export const distance: Job<'distance'> = ({ request }, workspace, monitor) => {
  const opened = workspace.scan(request.scanId)
  let transform: Transform
  opened.returnMap(false)
  try {
    transform = compute(opened, request.distance, monitor).transform
  } catch (error) {
    if (error instanceof NoVessel) return { noVessel: error.message }
    throw error
  }
  const { distances, labels, maxDistance, reached, solveSeconds, algorithm, threads, exact, notices } = transform
  return {
    distances: opened.offer('distances', distances),
    labels: labels ? opened.offer('labels', labels) : null,
    ...{ maxDistance, reached, solveSeconds, algorithm, threads, exact, notices }
  }
}

export const exportDistance: Job<'exportDistance'> = async (task, workspace, monitor) => {
  const { scanId, distance: request, what } = task.request
  const opened = workspace.scan(scanId)
  const path = pathOf(task)
  checkVolumeName(path)
  await checkTarget(path, task.inputs ?? [])

  opened.returnMap(true)
  const { transform, seeds } = compute(opened, { ...request, wantLabels: what === 'labels' }, monitor)
  const made = { seeds, masked: request.mask !== null, exact: transform.exact }
  const provenance = distanceProvenance(request.settings, made, what === 'distances' ? { unreached: UNREACHED } : what)
  const volume = { grid: opened.scan.volume.grid, voxels: exported(transform, what) }
  await writeAtomically([volumeFile(path, volume, provenance, { unreached: UNREACHED })], task.inputs)
  return { notices: transform.notices }
}

function compute(
  opened: OpenScan,
  request: DistanceRequest,
  monitor: Monitor
): { transform: Transform; seeds: number | 'background' } {
  const { grid } = opened.scan.volume
  const { settings, wantLabels } = request
  const seeds = request.seeds === 'background' ? request.seeds : seedsOf(request.seeds, grid)
  const mask = request.mask ? opened.maskOf(within(grid, request.mask, 'The voxels of the mask')) : undefined
  const transform = opened.transformer.compute({ seeds, mask, settings, wantLabels }, monitor)
  return { transform, seeds: seeds === 'background' ? seeds : seeds.voxels.length }
}

function seedsOf(groups: SeedGroups, grid: Grid): Seeds {
  const counts = groups.map(({ points, painted }) => {
    return points.length + countInRuns(within(grid, painted, 'The painted seeds'))
  })
  const voxels = new Uint32Array(counts.reduce((sum, count) => sum + count, 0))
  const labels = new Uint16Array(voxels.length)
  let filled = 0
  groups.forEach(({ points, painted }, group) => {
    labels.fill(group + 1, filled, filled + counts[group])
    for (const point of points) voxels[filled++] = locateVoxel(grid, point, 'A seed')
    voxels.set(offsetsInRuns(painted), filled)
    filled += counts[group] - points.length
  })
  return { voxels, labels }
}

function within(grid: Grid, runs: VoxelRuns, what: string): VoxelRuns {
  const count = voxelCount(grid.size)
  for (let pair = 0; pair < runs.length; pair += 2) {
    if (runs[pair] + runs[pair + 1] <= count) continue
    throw new InputError(`${what} reach beyond this scan, so they were made on another. Remove them.`)
  }
  return runs
}

function exported({ distances, labels }: Transform, what: JobRequest<'exportDistance'>['what']): Voxels {
  if (what === 'distances') return distances
  if (what !== 'labels') return new Uint8Array(distances.length).map((_, voxel) => +(distances[voxel] <= what.front))
  if (!labels) throw new Error('The transform has no labels.')
  return labels
}
