// What is timed by running `greyway distance`.
import { voxelCount, type Size3 } from '../../src/shared/volume/grid'
import { figure, printTable, progress, type Build, type SuiteOptions } from '../frame'
import { saveSubject, type Timing, type Variant } from './measure'
import { benchVolume, type VolumeKind } from './volumes'

export interface Case {
  readonly size: Size3
  readonly kind: VolumeKind
  readonly repeats: number
  /** Also with the other costs, on one thread, to .nii.gz, and by the other build. */
  readonly inFull?: boolean
}

type Rows = (string | number)[][]

const VARIANTS = {
  docs: { options: ['--cost=docs'] },
  wdocs: { options: ['--cost=wdocs'] },
  alone: { options: ['--threads=1'] },
  zipped: { extension: '.nii.gz' }
} satisfies Record<string, Variant>

const mebibytes = (bytes: number): number => Math.round(bytes / 2 ** 20)
const figures = (...values: number[]): string[] => values.map((value) => figure(value))
const otherIf = (build?: Build, extension?: Variant['extension']): Record<string, Variant> =>
  build ? { other: { build, extension } } : {}

export async function printAgainstPeer(cases: readonly Case[], { folder, beside }: SuiteOptions): Promise<void> {
  const [speeds, costs, besides]: Rows[] = [[], [], []]
  let [difference, version] = [0, '']
  for (const { size, kind, repeats, inFull } of cases) {
    progress(`${size.join('x')}, ${kind}`)
    const volume = await benchVolume(kind, size)
    if (!volume) continue
    const subject = await saveSubject(volume, folder)
    const variants = { ours: {}, zipped: VARIANTS.zipped, ...(inFull && { ...VARIANTS, ...otherIf(beside) }) }
    const { ours, zipped, docs, wdocs, alone, other } = subject.time<string>(repeats, variants)
    const peer = await subject.timePeer()
    difference = Math.max(difference, peer.difference)
    version = peer.version
    const name = [size.join('x'), kind]
    const ratios = [ours.solveSeconds, ours.seconds, zipped.seconds].map((seconds) => peer.seconds / seconds)
    const peaks = `${mebibytes(ours.peakBytes)} : ${mebibytes(peer.peakBytes)}`
    speeds.push([...name, ...figures(ours.solveSeconds, peer.seconds, ...ratios), peaks])
    if (!inFull) continue
    costs.push([...name, ...figures(...[docs, wdocs, alone].map((each) => each.solveSeconds / ours.solveSeconds))])
    if (beside)
      besides.push([...name, ...figures(other.solveSeconds / ours.solveSeconds, other.seconds / ours.seconds)])
  }
  const header = [
    'solve, s',
    'peer, s',
    'solve ratio',
    'command ratio',
    'the same, to .nii.gz',
    'peak MiB, ours : peer’s'
  ]
  await printTable(`GRAYMAT against scikit-image ${version}`, ['size', 'volume', ...header], speeds)
  console.log(`The greatest relative difference between the two results was ${difference.toExponential(0)}.\n`)
  await printTable('Solve time as a multiple of GRAYMAT’s', ['size', 'volume', 'DOCS', 'WDOCS', 'one thread'], costs)
  if (beside) await printTable(`Times as fast as ${beside.name}`, ['size', 'volume', 'solve', 'command'], besides)
}

/** The README's example: a CT as .nii.gz, to .nii.gz. */
export async function printZipped(size: Size3, repeats: number, { folder, beside }: SuiteOptions): Promise<void> {
  progress(`${size.join('x')}, .nii.gz to .nii.gz`)
  const volume = await benchVolume('ct', size)
  if (!volume) return
  const subject = await saveSubject(volume, folder, '.nii.gz')
  const { ours, other } = subject.time<string>(repeats, { ours: VARIANTS.zipped, ...otherIf(beside, '.nii.gz') })
  const cells = (run: Timing): Rows[0] => [...figures(run.seconds, run.solveSeconds), mebibytes(run.outputBytes)]
  const header = ['command, s', 'solve, s', 'output, MiB']
  await printTable(`A CT of ${size.join('x')}, .nii.gz to .nii.gz`, header, [cells(ours)])
  if (!beside) return
  const row = [...cells(other), figure(ours.seconds / other.seconds)]
  await printTable(`The same by ${beside.name}`, [...header, 'this build’s share of that time'], [row])
}

/** Each case, and one of ten times the slices. */
export async function printGrowth(cases: readonly Case[], { folder, beside }: SuiteOptions): Promise<void> {
  const [rows, peaks]: Rows[] = [[], []]
  for (const { size, kind, repeats, inFull } of cases) {
    let firstSeconds = 0
    for (const each of [size, [size[0], size[1], 10 * size[2]] as const]) {
      progress(`${each.join('x')}, ${kind}`)
      const volume = await benchVolume(kind, each)
      if (!volume) continue
      const build = inFull && each !== size ? beside : undefined
      const subject = await saveSubject(volume, folder)
      const { ours, other } = subject.time<string>(each === size ? repeats : 1, { ours: {}, ...otherIf(build) })
      const perVoxel = ours.peakBytes / voxelCount(each)
      const bytes = [perVoxel, perVoxel - volume.voxels.BYTES_PER_ELEMENT].map((value) => value.toFixed(1))
      const growth = firstSeconds ? figure(ours.solveSeconds / firstSeconds) : ''
      rows.push([each.join('x'), kind, figure(ours.solveSeconds), growth, ...bytes])
      if (build) peaks.push([each.join('x'), kind, mebibytes(ours.peakBytes), mebibytes(other.peakBytes)])
      firstSeconds = ours.solveSeconds
    }
  }
  const header = ['size', 'volume', 'solve, s', 'growth', 'command’s peak, bytes a voxel', 'the same without the scan']
  await printTable('Ten times the voxels', header, rows)
  if (beside) await printTable('Peak memory, MiB', ['size', 'volume', 'this build', beside.name], peaks)
}
