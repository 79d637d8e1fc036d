import type { Command } from 'commander'
import type { ConvertOptions } from './run'
import { addScanOptions } from '../../scan-options'

const EXAMPLES = `
The values are rescaled (CT in HU), on the grid that the other commands use. No patient name or ID is written.

Examples:
  greyway convert ct/ ct.nii.gz
  greyway convert study.zip pelvis.nrrd --series 4 --crop :,:,0:300`

export function register(program: Command): void {
  const command = program
    .command('convert')
    .description('write a scan as Greyway reads it')
    .argument('<in>', 'the scan: a DICOM folder, zip file or slice, or an image file')
    .argument('<out>', 'the volume: .nii, .nii.gz, .nrrd or .mha')
    .option('--json', 'print the outcome as one JSON object')
  addScanOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (input: string, output: string, options: ConvertOptions) => {
      const { runConvert } = await import('./run')
      await runConvert(input, output, options)
    })
}
