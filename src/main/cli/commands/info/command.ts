import type { Command } from 'commander'
import type { InfoOptions } from './run'
import { addScanOptions } from '../../scan-options'

const EXAMPLES = `
Where there are several DICOM series, they are listed; --series describes one. Positions are in LPS mm.

Examples:
  greyway info disc/
  greyway info study.zip --series 4 --json`

export function register(program: Command): void {
  const command = program
    .command('info')
    .description('list the series of a scan, and show its geometry and what was done to read it')
    .argument('<path>', 'the scan: a DICOM folder, zip file or slice, or an image file')
    .option('--json', 'print it as one JSON object')
  addScanOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (path: string, options: InfoOptions) => {
      const { runInfo } = await import('./run')
      await runInfo(path, options)
    })
}
