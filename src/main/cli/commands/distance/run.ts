import type { Seeds } from '../../../../shared/distance/nearest-seed'
import { distanceProvenance } from '../../../../shared/distance/provenance'
import type { ScanSelection } from '../../../../shared/protocol/scan'
import type { MapSettings } from '../../../../shared/protocol/settings'
import type { Grid, Size3 } from '../../../../shared/volume/grid'
import { locateVoxel, placeInPatient, type Space } from '../../../../shared/volume/locate'
import type { Vec3 } from '../../../../shared/volume/vec3'
import { checkTarget, writeAtomically } from '../../../io/files/atomic-write'
import { checkVolumeName, volumeFile } from '../../../io/exports/volumes/write-volume'
import { prepareTileEngine } from '../../../engine/load'
import { methodNotices, solverFor } from '../../../engine/methods'
import { DistanceTransformer, type Transform } from '../../../engine/transform'
import { distanceSettingsFrom, type DistanceOptions } from '../../distance-options'
import { readScanFrom } from '../../scan-options'
import { printJson, printNotices, printText, terminalMonitor } from '../../terminal'

export interface DistanceCommandOptions extends DistanceOptions, ScanSelection, Pick<MapSettings, 'cost' | 'lumen'> {
  seed?: Vec3[]
  seeds?: string[]
  fromBackground?: boolean
  space?: Space
  labels?: string
  unreached: number
  json?: boolean
}

/** What was read from beside the scan. */
interface Read {
  readonly notices: readonly string[]
  readonly files: readonly string[]
}

export async function runDistance(input: string, output: string, options: DistanceCommandOptions): Promise<void> {
  const { unreached, labels: labelsPath } = options
  const settings = { ...distanceSettingsFrom(options), lumen: options.lumen }
  const monitor = terminalMonitor()
  const outputs = labelsPath === undefined ? [output] : [output, labelsPath]
  // All that can be refused is, before the long work.
  solverFor(settings)
  for (const path of outputs) checkVolumeName(path)
  for (const path of outputs) await checkTarget(path, [input])

  const sized = settings.cost === 'vessel' ? undefined : (size: Size3): void => prepareTileEngine(settings, size)
  const scan = await readScanFrom(input, options, { ...monitor, sized })
  const { grid } = scan.volume
  const segmentIn = await segmentChoice(options, grid)
  const start = await seedsFrom(options, grid, segmentIn(options.seeds?.[0]))
  const within = await maskFrom(options.mask, grid, segmentIn(options.mask))
  const inputs = [...scan.files, ...start.files, ...within.files]
  for (const path of outputs) await checkTarget(path, inputs)
  const before = [...start.notices, ...within.notices, ...methodNotices(settings)]
  printNotices(before)

  const request = { seeds: start.seeds, mask: within.mask, settings, wantLabels: labelsPath !== undefined }
  const transformer = new DistanceTransformer(scan.volume, { once: true, range: scan.range, modality: scan.modality })
  const transform = transformer.compute(request, monitor)
  const { distances, labels, solveSeconds, threads, exact, maxDistance, reached } = transform
  const algorithm = settings.cost === 'vessel' ? 'flood' : transform.algorithm
  const after = [...transform.notices, ...unreachedNotices(transform, unreached)]
  printNotices(after)

  const seeds = start.seeds === 'background' ? start.seeds : start.seeds.voxels.length
  const made = { seeds, masked: within.mask !== undefined, exact } as const
  const provenance = distanceProvenance(settings, made, { unreached })
  const files = [
    volumeFile(output, { grid, voxels: distances }, provenance, reached < distances.length ? { unreached } : {})
  ]
  if (labelsPath !== undefined && labels) {
    files.push(volumeFile(labelsPath, { grid, voxels: labels }, distanceProvenance(settings, made, 'labels')))
  }
  await writeAtomically(files, inputs)

  if (!options.json) return printText(summary(output, transform, algorithm))
  const { cost, steps, grey, greyWeight = 1 } = settings
  const outcome = { solveSeconds, algorithm, threads, exact, approximate: !exact, cost, steps, grey, greyWeight }
  printJson({
    ...outcome,
    size: grid.size,
    seeds,
    reached,
    maxDistance,
    outputs,
    notices: [...scan.notices, ...before, ...after]
  })
}

/** Gives what `--segment` chooses in a file, if it is meant for that. */
async function segmentChoice(
  { segment, seeds, mask }: DistanceCommandOptions,
  grid: Grid
): Promise<(path?: string) => string | undefined> {
  if (segment === undefined) return () => undefined
  const paths = await (await import('../../segment-option')).filesForSegment(segment, [seeds?.[0], mask], grid)
  return (path) => (path !== undefined && paths.includes(path) ? segment : undefined)
}

async function seedsFrom(
  options: DistanceCommandOptions,
  grid: Grid,
  segment?: string
): Promise<Read & { seeds: Seeds | 'background' }> {
  const { seed: points, seeds: paths, space } = options
  if (paths) {
    const { readSeeds } = await import('../../../io/points/read-seeds')
    const { notices, files, ...seeds } = await readSeeds(paths[0], grid, space, segment)
    return { seeds, notices, files }
  }
  const voxels = points?.map((point) =>
    locateVoxel(grid, placeInPatient(grid, point, space ?? 'voxel'), `The seed ${point.join(',')}`)
  )
  return { seeds: voxels ? { voxels } : 'background', notices: [], files: [] }
}

async function maskFrom(path: string | undefined, grid: Grid, segment?: string): Promise<Read & { mask?: Uint8Array }> {
  if (path === undefined) return { notices: [], files: [] }
  const { readMask } = await import('../../../io/scans/read-overlay')
  return readMask(path, grid, segment)
}

function unreachedNotices({ distances, reached, maxDistance }: Transform, unreached: number): string[] {
  if (reached === distances.length) return []
  if (unreached === Infinity) return ["Unreached voxels hold infinity, which ITK's NIfTI reader turns into 0."]
  if (!(unreached >= 0 && unreached <= maxDistance)) return []
  return [`Unreached voxels hold ${unreached}, which could also be a real distance. -1 would tell them apart.`]
}

function summary(output: string, transform: Transform, algorithm: string): string {
  const { distances, reached, maxDistance, solveSeconds, threads, exact } = transform
  // Loading Intl for this would take a twentieth of a short run.
  const count = (voxels: number): string => String(voxels).replace(/\B(?=(\d{3})+$)/g, ',')
  return (
    `Wrote ${output}: ${count(reached)} of ${count(distances.length)} voxels reached, ` +
    `greatest distance ${Number(maxDistance.toPrecision(6))}${exact ? '' : ' (approximate)'}. ` +
    `Solved in ${solveSeconds.toFixed(2)} s by ${algorithm} on ${threads} ${threads === 1 ? 'thread' : 'threads'}.`
  )
}
