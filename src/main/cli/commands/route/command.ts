import { Option, type Command } from 'commander'
import { ROUTE_COSTS } from '../../../../shared/distance/costs'
import { hasDistinctNames } from '../../../../shared/results/asked-stretches'
import { SPACES } from '../../../../shared/volume/locate'
import { oneOf, parseNumber, parsePoint, parseRange, parseSphere, repeated } from '../../arguments'
import { addDistanceOptions } from '../../distance-options'
import { addResultOptions, faultInTargets, targetsOf } from '../../result-options'
import { addScanOptions } from '../../scan-options'
import type { RouteOptions } from './run'
import { parseSheath, parseStretch } from './values'

const EXAMPLES = `
Give --auto, or --from and --to.
Points are a,b,c in the system that --space names. Voxel indices start at 0, in the file's own axis order.
Results are in LPS mm. --steps, --grey and --window shape the paper's costs, not the vessel cost.

Examples:
  greyway route cta/ --auto --id case-01 --table table.csv --report report.html --surface lumen.stl
  greyway route mra.mha --from 72,260,15 --to 38,8,30 --to 133,8,28
  greyway route cta/ --space lps --from=-12.5,3,40 --to=30,8,-160 --out iliac.csv --out iliac.mrk.json
  greyway route cta.nii.gz --from 55,94,245 --to 0,71,12 --stretch neck=120,180 --straightened straight.nii.gz --json`

/** Commander takes `--no-x` for the negation of `--x`, but this is a name of its own. */
function noGoOption(): Option {
  const option = new Option('--no-go <a,b,c,r>', 'a sphere to keep out of, its radius in mm; may be repeated')
  return Object.assign(option, { negate: false }).argParser(repeated(parseSphere))
}

export function register(program: Command): void {
  const command = program
    .command('route')
    .description('trace a vessel between points, or find the aorta and iliacs, and measure it')
    .argument('<in>', 'the scan: a DICOM folder or an image file')
    .option('--auto', 'find the aorta and, if the scan holds its fork, both iliacs, with no points')
    .option('--from <a,b,c>', 'the start', repeated(parsePoint))
    .option('--to <a,b,c>', 'an end; repeat it for more routes from the same start', repeated(parsePoint))
    .option('--via <a,b,c>', 'a point that every route must pass; repeat it for more, in order', repeated(parsePoint))
    .addOption(noGoOption())
    .option('--space <system>', `how points are given: ${SPACES.join(', ')}`, oneOf(SPACES), 'voxel')
    .option('--cost <cost>', `what the route keeps low: ${ROUTE_COSTS.join(', ')}`, oneOf(ROUTE_COSTS), 'vessel')
    .option('--no-snap', 'keep the points where they are given, and do not move them to the middle of the lumen')
    .option('--lumen <lo,hi>', "the lumen's values (default: learnt from the points)", parseRange)
    .option(
      '--stretch <[name=]from,to>',
      'also measure this stretch of each route, in mm from the start; may be repeated',
      repeated(parseStretch)
    )
    .option('--sheath <size>', 'also measure the length that is narrower than this, such as 18Fr or 6.7mm', parseSheath)
    .option('--straightened <file>', 'write the straightened volume; give it once for each route', repeated(String))
    .option('--turn <degrees>', 'turn the straightened volume about the route (default: 0)', parseNumber)
  addScanOptions(addDistanceOptions(addResultOptions(command)))
    .addHelpText('after', EXAMPLES)
    .action(async (path: string, options: RouteOptions) => {
      const fault = faultIn(options)
      if (fault) command.error(`error: ${fault}`)
      const { runRoute } = await import('./run')
      await runRoute(path, options)
    })
}

/** What is wrong with the options taken together. */
function faultIn(options: RouteOptions): string | undefined {
  const { auto, from = [], to = [], via, stretch = [], straightened = [], turn } = options
  if (auto && (from.length + to.length > 0 || via)) return '--auto places the points. Leave out --from, --to and --via.'
  if (!auto && (from.length === 0 || to.length === 0)) return 'give --from and --to, or --auto.'
  if (from.length > 1) return 'give --from once: all routes share their start.'
  if (stretch.some(({ fromMm }) => fromMm < 0)) return '--stretch is in mm from the start, so it cannot begin below 0.'
  if (!hasDistinctNames(stretch)) return 'two stretches have the same name. Give each its own.'
  if (!auto && straightened.length > 0 && straightened.length !== to.length) {
    return `give --straightened once for each --to, in the same order: here ${to.length}, not ${straightened.length}.`
  }
  if (turn !== undefined && straightened.length === 0) return '--turn applies only with --straightened.'
  return faultInTargets([...targetsOf(options), ...straightened])
}
