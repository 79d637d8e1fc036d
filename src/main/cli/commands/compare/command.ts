import { extname } from 'node:path'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { ALGORITHMS } from '../../../../shared/distance/algorithms'
import { GENERATED_IMAGES, MAX_SEEDS, STUDIES } from '../../../../shared/distance/compare/choices'
import { COSTS } from '../../../../shared/distance/costs'
import { STEP_KINDS } from '../../../../shared/distance/steps'
import { GREY_MAPPINGS } from '../../../../shared/distance/grey-mapping'
import type { Size3 } from '../../../../shared/volume/grid'
import { oneOf, parseNumber, parseRange, wholeNumber } from '../../arguments'
import type { CompareOptions } from './run'
import { addScanOptions } from '../../scan-options'

const EXAMPLES = `
A list has commas between its items, or is "all".

Examples:
  greyway compare
  greyway compare --image noise --size 960x1164 --cost all --algorithm H,HA,UL,HHA --seed-count 49
  greyway compare aorta.mha --crop 40:120,200:280,: --out methods.csv
  greyway compare --image noise --study all --plots plots`

/** Items from `choices`, with commas between them or over several uses of the option. */
function listOf<T extends string>(choices: readonly T[]): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => {
    const items =
      text.toLowerCase() === 'all'
        ? choices
        : text
            .trim()
            .split(/\s*,\s*|\s+/)
            .map(oneOf(choices))
    return [...new Set([...earlier, ...items])]
  }
}

function parseSize(text: string): Size3 {
  const match = /^([1-9]\d{0,8})[x, ]([1-9]\d{0,8})(?:[x, ]([1-9]\d{0,8}))?$/i.exec(text)
  if (!match) throw new InvalidArgumentError('Give two or three whole numbers, such as 960x1164 or 64x64x64.')
  return [Number(match[1]), Number(match[2]), Number(match[3] ?? 1)]
}

function parseSeconds(text: string): number {
  const seconds = parseNumber(text)
  if (seconds <= 0) throw new InvalidArgumentError('Give a number of seconds above 0.')
  return seconds
}

function parseOut(path: string): NonNullable<CompareOptions['out']> {
  const format = extname(path).slice(1).toLowerCase()
  if (format !== 'csv' && format !== 'json') throw new InvalidArgumentError('The name must end in .csv or .json.')
  return { path, format }
}

export function register(program: Command): void {
  const command = program
    .command('compare')
    .description("run the paper's methods side by side, on a scan or on generated images")
    .argument('[in]', 'a scan; without one, generated images of the three kinds in the paper')
    .option('--algorithm <list>', `methods: ${ALGORITHMS.join(', ')} (default: all)`, listOf(ALGORITHMS))
    .option('--study <list>', `side studies, alone unless --algorithm is given: ${STUDIES.join(', ')}`, listOf(STUDIES))
    .option('--image <list>', `generated images: ${GENERATED_IMAGES.join(', ')}`, listOf(GENERATED_IMAGES))
    .option('--size <wxh[xd]>', "size of the generated images (default: 240x291; the paper's is 960x1164)", parseSize)
    .option('--cost <list>', `${COSTS.join(', ')} (default: docs, which every method can take)`, listOf(COSTS))
    .option('--steps <kind>', `step lengths: ${STEP_KINDS.join(', ')} (default: 3-4-5)`, oneOf(STEP_KINDS))
    .option('--grey <mapping>', `greys from values: ${GREY_MAPPINGS.join(', ')}`, oneOf(GREY_MAPPINGS))
    .option('--window <lo,hi>', 'clamp the values to this range first; LO becomes grey 0', parseRange)
    .option('--eight-bit', "rescale the greys to whole numbers from 0 to 255, as the paper's were")
    .option(
      '--seed-count <n>',
      `points of the paper's grid of ${MAX_SEEDS}, each a transform of its own (default: 3 on a small image, else 1)`,
      wholeNumber(1, MAX_SEEDS)
    )
    .option('--time-limit <s>', 'for one transform (default: 4 s a million voxels, at least 2)', parseSeconds)
    .option('--buckets <n>', 'for the Untidy queue and the hierarchical heap', wholeNumber(1))
    .option('--arity <d>', 'for the d-ary and hierarchical heaps', wholeNumber(2))
    .option('--precompute', 'work out all arc weights first')
    .addOption(new Option('--csv', 'print CSV in place of the tables').conflicts('json'))
    .option('--json', 'print one JSON object in place of the tables')
    .option('--out <file>', 'also write the result to a .csv or .json file', parseOut)
    .option('--plots <folder>', 'also write the charts there, as SVG files')
  addScanOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (input: string | undefined, options: CompareOptions) => {
      const stray = (['series', 'frame', 'crop'] as const).find((name) => options[name] !== undefined)
      if (stray && input === undefined) command.error(`error: --${stray} needs a scan. Name one, or leave that out.`)
      if (options.size && input !== undefined && !options.image) {
        command.error('error: --size is for generated images. Use --crop for a part of a scan.')
      }
      const { compareMethods } = await import('./run')
      await compareMethods(input, options)
    })
}
