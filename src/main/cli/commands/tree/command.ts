import { InvalidArgumentError, type Command } from 'commander'
import { DEFAULT_MIN_DIAMETER_MM } from '../../../../shared/vessel/tree/branch'
import { SPACES } from '../../../../shared/volume/locate'
import { oneOf, parseNumber, parsePoint, repeated, wholeNumber } from '../../arguments'
import { addResultOptions, faultInTargets, targetsOf } from '../../result-options'
import { addScanOptions } from '../../scan-options'
import type { TreeOptions } from './run'

const EXAMPLES = `
Each branch runs from its parent's centreline to its tip. Results are in LPS mm.

Examples:
  greyway tree cta.nii.gz --out tree.vtp --surface lumen.stl
  greyway tree mra.mha --from 72,260,15 --min-diameter 3 --json`

function parseDiameter(text: string): number {
  const mm = parseNumber(text)
  if (mm <= 0) throw new InvalidArgumentError('Give a number of mm above 0.')
  return mm
}

export function register(program: Command): void {
  const command = program
    .command('tree')
    .description('grow the tree of vessels that is connected to a point, or to the aorta, and measure its branches')
    .argument('<in>', 'the scan: a DICOM folder or an image file')
    .option('--from <a,b,c>', 'a point in a vessel (default: the top of the aorta)', repeated(parsePoint))
    .option('--space <system>', `how the point is given: ${SPACES.join(', ')}`, oneOf(SPACES), 'voxel')
    .option('--min-diameter <mm>', 'leave out thinner branches', parseDiameter, DEFAULT_MIN_DIAMETER_MM)
    .option('--threads <n>', 'threads to use (default: all cores)', wholeNumber(1, 256))
  addScanOptions(addResultOptions(command))
    .addHelpText('after', EXAMPLES)
    .action(async (path: string, options: TreeOptions) => {
      const fault = options.from?.[1] ? 'give --from once: a tree has one start.' : faultInTargets(targetsOf(options))
      if (fault) command.error(`error: ${fault}`)
      const { runTree } = await import('./run')
      await runTree(path, options)
    })
}
