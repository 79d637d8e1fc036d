import { join } from 'node:path'
import { figure, printTable, publicScan, runGreyway, type Suite } from '../frame'

const suite: Suite = async ({ folder }) => {
  const scan = publicScan('vessels', 'aorta-mra.mha')
  if (!scan) return
  const run = runGreyway('distance', scan, join(folder, 'distance.nii'), '--seed', '72,260,15', '--json')
  const { solveSeconds } = JSON.parse(run.stdout) as { solveSeconds: number }
  const row = ['MR angiogram', figure(solveSeconds), figure(run.seconds), figure(run.peakBytes / 2 ** 20)]
  await printTable('GRAYMAT', ['volume', 'solve, s', 'command, s', 'peak, MiB'], [row])
}

export default suite
