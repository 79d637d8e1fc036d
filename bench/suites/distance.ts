// The engine against scikit-image and the heap Dijkstra. It prints the tables of docs/performance.md.
import { voxelCount, type Size3 } from '../../src/shared/volume/grid'
import { printAgainstHeap, printUpdates } from '../distance/in-process'
import { saveSubject } from '../distance/measure'
import { benchVolume, type VolumeKind } from '../distance/volumes'
import { figure, printTable, progress, type Suite, type SuiteOptions } from '../frame'

const IMAGE: Size3 = [960, 1164, 1]
const SMALL: Size3 = [256, 256, 100]
const LARGE: Size3 = [512, 512, 154]
const KINDS: readonly VolumeKind[] = ['real', 'noise', 'smooth', 'maze']

const mebibytes = (bytes: number): number => Math.round(bytes / 2 ** 20)

async function printAgainstPeer({ quick, folder }: SuiteOptions): Promise<void> {
  const cases = [IMAGE, SMALL].flatMap((size) => KINDS.map((kind) => [size, kind] as const))
  const [speeds, costs]: (string | number)[][][] = [[], []]
  let [difference, version] = [0, '']
  for (const [size, kind] of quick ? cases : [...cases, [LARGE, 'real'] as const]) {
    progress(`${size.join('x')}, ${kind}`)
    const volume = await benchVolume(kind, size)
    if (!volume) continue
    const subject = await saveSubject(volume, folder)
    const repeats = quick ? 1 : size === LARGE ? 3 : 5
    const others = ['--cost=docs', '--cost=wdocs', '--threads=1'].map((option) => subject.time(repeats, option))
    const ours = subject.time(repeats)
    const peer = await subject.timePeer()
    difference = Math.max(difference, peer.difference)
    version = peer.version
    const name = [size.join('x'), kind]
    const times = [ours.solveSeconds, peer.seconds, peer.seconds / ours.solveSeconds, peer.seconds / ours.seconds]
    speeds.push([
      ...name,
      ...times.map((value) => figure(value)),
      `${mebibytes(ours.peakBytes)} : ${mebibytes(peer.peakBytes)}`
    ])
    costs.push([...name, ...others.map((other) => figure(other.solveSeconds / ours.solveSeconds))])
  }
  const header = ['size', 'volume', 'solve, s', 'peer, s', 'solve ratio', 'command ratio', 'peak MiB, ours : peer’s']
  await printTable(`GRAYMAT against scikit-image ${version}`, header, speeds)
  console.log(`The greatest relative difference between the two results was ${difference.toExponential(0)}.\n`)
  await printTable('Solve time as a multiple of GRAYMAT’s', ['size', 'volume', 'DOCS', 'WDOCS', 'one thread'], costs)
}

async function printGrowth({ quick, folder }: SuiteOptions): Promise<void> {
  const rows: (string | number)[][] = []
  for (const kind of ['real', 'noise'] as const) {
    for (const size of quick ? [SMALL] : [SMALL, LARGE]) {
      const sizes = [size, [size[0], size[1], 10 * size[2]] as const]
      let firstSeconds = 0
      for (const each of sizes) {
        progress(`${each.join('x')}, ${kind}`)
        const volume = await benchVolume(kind, each)
        if (!volume) continue
        const { solveSeconds, peakBytes } = (await saveSubject(volume, folder)).time(each === size ? 3 : 1)
        const perVoxel = peakBytes / voxelCount(each)
        const bytes = [perVoxel, perVoxel - volume.voxels.BYTES_PER_ELEMENT].map((value) => value.toFixed(1))
        rows.push([
          each.join('x'),
          kind,
          figure(solveSeconds),
          firstSeconds ? figure(solveSeconds / firstSeconds) : '',
          ...bytes
        ])
        firstSeconds = solveSeconds
      }
    }
  }
  const header = ['size', 'volume', 'solve, s', 'growth', 'command’s peak, bytes a voxel', 'the same without the scan']
  await printTable('Ten times the voxels', header, rows)
}

const suite: Suite = async (options) => {
  await printAgainstPeer(options)
  await printGrowth(options)
  await printAgainstHeap(options.quick ? [IMAGE] : [IMAGE, SMALL])
  await printUpdates(SMALL)
}

export default suite
