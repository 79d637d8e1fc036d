import { resolve } from 'node:path'
import { InvalidArgumentError, type Command } from 'commander'
import { ROUTE_COSTS } from '../../../../shared/distance/costs'
import { SPACES } from '../../../../shared/volume/locate'
import { oneOf, parseNumber, parsePoint, parseRange, repeated } from '../../arguments'
import { addDistanceOptions } from '../../distance-options'
import type { DistanceCommandOptions } from './run'
import { addScanOptions } from '../../scan-options'

const EXAMPLES = `
Give --seed, --seeds or --from-background. Points are a,b,c in the system that --space names.
Voxel indices start at 0, in the file's own axis order. Distances are float32, on the scan's grid.

Examples:
  greyway distance cta.nii.gz along.nii.gz --seed 92,65,162 --cost vessel
  greyway distance mra.mha distance.nii.gz --seed 72,260,15 --grey invert
  greyway distance ct/ distance.nrrd --seeds organs.mrk.json --grey gradient --labels nearest.nrrd
  greyway distance ct.nii depth.nii --from-background --window=-200,400 --cost docs --max-distance 500 --json`

function parseUnreached(text: string): number {
  if (/^\+?inf(inity)?$/i.test(text)) return Infinity
  if (/^nan$/i.test(text)) return NaN
  const value = parseNumber(text)
  if (!Number.isFinite(Math.fround(value))) throw new InvalidArgumentError('Give a number that fits float32.')
  return value
}

export function register(program: Command): void {
  const command = program
    .command('distance')
    .description('compute the grey-weighted distance from seeds, or from the background, to every voxel')
    .argument('<in>', 'the scan: a DICOM folder or an image file')
    .argument('<out>', 'the distance volume: .nii, .nii.gz, .nrrd or .mha')
    .option('--seed <a,b,c>', 'a seed; may be repeated', repeated(parsePoint))
    .option('--seeds <file>', 'seeds from a point file (.csv, .fcsv, .mrk.json) or a label volume', repeated(String))
    .option('--from-background', 'start from every voxel whose grey is 0')
    .option('--space <system>', `how points are given: ${SPACES.join(', ')} (default: voxel)`, oneOf(SPACES))
    .option('--cost <cost>', 'graymat, docs, wdocs, or vessel: mm through the lumen', oneOf(ROUTE_COSTS), 'graymat')
    .option('--lumen <lo,hi>', "for the vessel cost, the lumen's values (default: learnt from the seeds)", parseRange)
    .option('--labels <file>', 'also write the nearest seed, or region of the background, of each voxel')
    .option('--unreached <v>', 'the value of voxels that are not reached: a number, inf or nan', parseUnreached, -1)
    .option('--json', 'print the outcome as one JSON object')
  addScanOptions(addDistanceOptions(command))
    .addHelpText('after', EXAMPLES)
    .action(async (input: string, output: string, options: DistanceCommandOptions) => {
      const fault = faultIn(output, options)
      if (fault) command.error(`error: ${fault}`)
      const { prepareTileEngine } = await import('../../../engine/load')
      if (options.cost !== 'vessel') prepareTileEngine(options)
      const { runDistance } = await import('./run')
      await runDistance(input, output, options)
    })
}

/** What is wrong with the options taken together. */
function faultIn(output: string, options: DistanceCommandOptions): string | undefined {
  const { seed, seeds, fromBackground, labels, cost } = options
  const sources = [seed, seeds, fromBackground].filter(Boolean).length
  if (sources !== 1) return `give ${sources > 1 ? 'only ' : ''}one of --seed, --seeds and --from-background.`
  if (fromBackground && cost === 'vessel') return '--cost vessel measures from seeds. Give --seed or --seeds.'
  if (seeds && seeds.length > 1) return 'give --seeds once, with all the seeds in one file.'
  if (labels !== undefined && resolve(labels) === resolve(output)) {
    return 'the labels and the distances have the same name. Give each its own.'
  }
  return undefined
}
