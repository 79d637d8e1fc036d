import type { ScanSelection } from '../../../../shared/protocol/scan'
import { namedBranches, type NamedBranch } from '../../../../shared/results/results'
import { warningLines } from '../../../../shared/results/warnings'
import { withUnit } from '../../../../shared/text/measure-rows'
import { treeProvenance } from '../../../../shared/text/route-method'
import type { Space } from '../../../../shared/volume/locate'
import type { Vec3 } from '../../../../shared/volume/vec3'
import { traceTree } from '../../../engine/vessels'
import { exportable } from '../../../io/exports/notices'
import { routesDocument } from '../../../io/exports/routes/route-json'
import { writeAtomically } from '../../../io/files/atomic-write'
import { aligned } from '../../aligned'
import { placedPoint } from '../../placed-point'
import type { ResultOptions } from '../../result-options'
import { readScanFrom } from '../../scan-options'
import { printJson, printNotices, printText, terminalMonitor } from '../../terminal'
import { checkOutputs, resultFiles } from '../../write-results'

/** The options of `greyway tree`, as commander gives them. */
export interface TreeOptions extends ScanSelection, ResultOptions {
  from?: Vec3[]
  space: Space
  minDiameter: number
  threads?: number
}

export async function runTree(path: string, options: TreeOptions): Promise<void> {
  const { id, space, minDiameter: minDiameterMm, threads } = options
  await checkOutputs(options, [path])
  const monitor = terminalMonitor()
  const scan = await readScanFrom(path, options, monitor)
  const from = options.from && placedPoint(scan.volume.grid, space, '--from', options.from[0])
  await checkOutputs(options, scan.files)

  const startedAt = performance.now()
  const tree = traceTree(scan, { from, minDiameterMm, threads }, monitor)
  const solveSeconds = (performance.now() - startedAt) / 1000
  printNotices(tree.notices)

  const notices = [...scan.notices, ...tree.notices]
  const routes = namedBranches(tree)
  const provenance = treeProvenance({ from: tree.from, minDiameterMm })
  const results = { id, provenance, routes, notices: exportable(notices, [scan.description, path]) }
  const outputs = await resultFiles(options, results, scan, monitor)
  await writeAtomically(outputs.files, scan.files)

  printNotices(outputs.notices)
  printNotices(warningLines(routes))
  if (!options.json) return printText(branchTable(routes))
  printJson({ ...routesDocument(results), from: tree.from, solveSeconds, notices: [...notices, ...outputs.notices] })
}

function branchTable(branches: readonly NamedBranch[]): string {
  return aligned([
    ['Branch', 'Parent', 'Leaves it at', 'Take-off', 'Length', 'Mean diameter', 'Least diameter', 'In doubt'],
    ...branches.map((branch) => [
      String(branch.id),
      String(branch.parent ?? '–'),
      withUnit(branch.parentAtMm, 'mm'),
      withUnit(branch.takeOffDeg, '°'),
      ...[branch.lengthMm, branch.meanEquivalentDiameterMm, branch.minDiameterMm].map((mm) => withUnit(mm, 'mm')),
      withUnit(branch.doubts.length > 0 ? branch.doubtedMm : null, 'mm')
    ])
  ])
}
