// A route beside a full transform of the same volume, and the live preview.
import { join } from 'node:path'
import { writeAtomically } from '../../src/main/io/files/atomic-write'
import { volumeFile } from '../../src/main/io/exports/volumes/write-volume'
import { DistanceTransformer } from '../../src/main/engine/transform'
import { distanceSettingsSchema } from '../../src/shared/protocol/settings'
import { axialGrid } from '../../src/shared/volume/grid'
import { locateVoxel } from '../../src/shared/volume/locate'
import { samplePhantom } from '../../src/shared/volume/phantom/sample'
import { readCases, traceCase } from '../../tests/vessel/real-cases'
import { requestFor, tracerFor } from '../../tests/vessel/tracing'
import { figure, median, medianSeconds, printTable, progress, publicScan, runGreyway, type Suite } from '../frame'

const GRID = axialGrid([512, 512, 154], [0.6, 0.6, 1.64], [-153, -153, -126])

async function printRealCases(folder: string): Promise<void> {
  const cases = readCases(folder)
  await traceCase(cases[0], folder)
  const times: [id: string, seconds: number][] = []
  for (const real of cases) times.push([real.id, (await traceCase(real, folder)).seconds])
  const typical = median(times.map(([, seconds]) => seconds))
  const [id, slowest] = times.reduce((a, b) => (b[1] > a[1] ? b : a))
  await printTable(
    `The ${cases.length} routes on real scans`,
    ['route', 'ms', 'times the median'],
    [
      ['median', figure(1000 * typical), 1],
      [`slowest: ${id}`, figure(1000 * slowest), figure(slowest / typical, 2)]
    ]
  )
}

const suite: Suite = async ({ quick, folder }) => {
  progress('drawing the sample')
  const { volume, start, ends, centrelines } = samplePhantom(GRID)
  const repeats = quick ? 1 : 5
  const [scan, output] = ['scan.nii', 'distance.nii'].map((name) => join(folder, name))
  await writeAtomically([volumeFile(scan, volume, 'The sample', { modality: 'CT' })])
  const commandSeconds = (...args: string[]): number =>
    median(Array.from({ length: repeats }, () => runGreyway(...args, '--space=lps').seconds))
  const wholeCommand = commandSeconds('distance', scan, output, `--seed=${start}`)
  const routeCommand = commandSeconds('route', scan, `--from=${start}`, `--to=${ends[0]}`)

  const request = {
    seeds: { voxels: [locateVoxel(GRID, start, 'The start')] },
    settings: distanceSettingsSchema.parse({})
  }
  const whole = await medianSeconds(repeats, () => {
    const transformer = new DistanceTransformer(volume)
    transformer.compute(request)
    transformer.close()
  })
  const tracer = tracerFor({ volume, modality: 'CT' })
  const one = await medianSeconds(repeats, () => tracer.trace(requestFor(start, [ends[0]])))
  const both = await medianSeconds(repeats, () => tracer.trace(requestFor(start, ends)))
  const updates: number[] = []
  for (const end of centrelines[0].slice(10))
    updates.push(await medianSeconds(1, () => tracer.preview(requestFor(start, [end]))))
  const [first, ...later] = updates
  const sorted = later.toSorted((a, b) => a - b)

  const row = (name: string, seconds: number, peer = whole): string[] => [
    name,
    figure(1000 * seconds),
    figure(seconds / peer, 2)
  ]
  await printTable(
    `Routes on the sample at ${GRID.size.join('x')}`,
    ['work', 'ms', 'share of a full transform'],
    [
      row('one route, with cost and measures', one),
      row('both iliacs', both),
      row('`greyway route`, against `greyway distance`', routeCommand, wholeCommand),
      row('live update: the first', first),
      row('live update: median', median(later)),
      row('live update: 95th percentile', sorted[Math.floor(0.95 * sorted.length)]),
      row('live update: slowest', sorted[sorted.length - 1])
    ]
  )
  const angiograms = publicScan('..', 'angiograms')
  if (angiograms) await printRealCases(angiograms)
}

export default suite
