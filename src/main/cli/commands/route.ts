import { resolve } from 'node:path'
import { Option, type Command } from 'commander'
import { ROUTE_COSTS } from '../../../shared/protocol/settings'
import { SPACES } from '../../../shared/volume/locate'
import { oneOf, parseNumber, parsePoint, parseRange, parseSphere, repeated } from '../arguments'
import { addDistanceOptions } from '../distance-options'
import type { RouteOptions } from '../route-run'
import { addScanOptions } from '../scan-options'

const EXAMPLES = `
Points are a,b,c in the system that --space names. Voxel indices start at 0, in the file's own axis order.
Results are in LPS mm. --steps, --grey and --window shape the paper's costs, not the vessel cost.

Examples:
  greyway route mra.mha --from 72,260,15 --to 38,8,30 --to 133,8,28
  greyway route cta/ --space lps --from=-12.5,3,40 --to=30,8,-160 --out iliac.csv --out iliac.mrk.json
  greyway route cta.nii.gz --from 55,94,245 --to 0,71,12 --stretch 120,180 --straightened straight.nii.gz --json`

const fileName = (text: string): string => text

/** Commander takes `--no-x` for the negation of `--x`, but this is a name of its own. */
function noGoOption(): Option {
  const option = new Option('--no-go <a,b,c,r>', 'a sphere to keep out of, its radius in mm; may be repeated')
  return Object.assign(option, { negate: false }).argParser(repeated(parseSphere))
}

export function register(program: Command): void {
  const command = program
    .command('route')
    .description('trace a vessel from one start to one or more ends, and measure it')
    .argument('<in>', 'the scan: a DICOM folder or an image file')
    .requiredOption('--from <a,b,c>', 'the start', repeated(parsePoint))
    .requiredOption('--to <a,b,c>', 'an end; repeat it for more routes from the same start', repeated(parsePoint))
    .option('--via <a,b,c>', 'a point that every route must pass; repeat it for more, in order', repeated(parsePoint))
    .addOption(noGoOption())
    .option('--space <system>', `how points are given: ${SPACES.join(', ')}`, oneOf(SPACES), 'voxel')
    .option('--cost <cost>', `what the route keeps low: ${ROUTE_COSTS.join(', ')}`, oneOf(ROUTE_COSTS), 'vessel')
    .option('--no-snap', 'keep the points where they are given, and do not move them to the middle of the lumen')
    .option('--lumen <lo,hi>', "the lumen's values (default: learnt from the points)", parseRange)
    .option('--stretch <from,to>', 'also measure this stretch of each route, in mm from the start', parseRange)
    .option('--out <file>', 'write the routes as .json, .csv, .vtp or .mrk.json; may be repeated', repeated(fileName))
    .option('--straightened <file>', 'write the straightened volume; give it once for each --to', repeated(fileName))
    .option('--turn <degrees>', 'turn the straightened volume about the route (default: 0)', parseNumber)
    .option('--json', 'print the routes as one JSON object, in place of the table')
  addScanOptions(addDistanceOptions(command))
    .addHelpText('after', EXAMPLES)
    .action(async (path: string, options: RouteOptions) => {
      const fault = faultIn(options)
      if (fault) command.error(`error: ${fault}`)
      const { runRoute } = await import('../route-run')
      await runRoute(path, options)
    })
}

/** What is wrong with the options taken together. */
function faultIn({ from, to, stretch, out = [], straightened = [], turn }: RouteOptions): string | undefined {
  const targets = [...out, ...straightened].map((path) => resolve(path))
  if (from.length > 1) return 'give --from once: all routes share their start.'
  if (stretch && stretch[0] < 0) return '--stretch is in mm from the start, so it cannot begin below 0.'
  if (straightened.length > 0 && straightened.length !== to.length) {
    return `give --straightened once for each --to, in the same order: here ${to.length}, not ${straightened.length}.`
  }
  if (turn !== undefined && straightened.length === 0) return '--turn applies only with --straightened.'
  if (new Set(targets).size < targets.length) return 'two outputs have the same name. Give each its own.'
  return undefined
}
