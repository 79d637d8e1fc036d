// The vessel cost's map beside the lengths of routes, on the public angiograms. It prints the table of docs/distances.md.
import { basename, join } from 'node:path'
import { distance, read, route } from '../../src/main/library/library.entry'
import { nearestVoxel, toIndex, toOffset } from '../../src/shared/volume/grid'
import { readCases } from '../../tests/vessel/real-cases'
import { median, printTable, progress, publicScan, type Suite } from '../frame'

const suite: Suite = async () => {
  const folder = publicScan('..', 'angiograms')
  if (!folder) return
  const cases = readCases(folder)
  const rows: string[][] = []
  for (const name of new Set(cases.map(({ scan }) => scan))) {
    progress(name)
    const scan = await read(join(folder, name))
    const { grid } = scan
    const own = cases.filter((one) => one.scan === name)
    const fromFirst = own.filter(({ from }) => from.join() === own[0].from.join())
    const { voxels } = await distance(scan, { seeds: [own[0].from], cost: 'vessel' })
    const { routes } = await route(scan, { from: own[0].from, to: fromFirst.map(({ to }) => to) })
    const percents = routes
      .map(
        ({ points, lengthMm }) =>
          voxels[toOffset(grid.size, nearestVoxel(toIndex(grid, points[points.length - 1])))] / lengthMm
      )
      .filter(Number.isFinite)
      .map((ratio) => 100 * (ratio - 1))
    const worst = percents.toSorted((a, b) => Math.abs(b) - Math.abs(a))[0]
    const errors = [median(percents), worst].map((percent) => (percents.length > 0 ? percent.toFixed(1) : ''))
    rows.push([basename(name).split('.')[0], `${percents.length} of ${routes.length}`, ...errors])
  }
  await printTable('The map at the ends of routes', ['scan', 'ends reached', 'median difference, %', 'worst, %'], rows)
}

export default suite
