import type { Command } from 'commander'
import { ALGORITHMS } from '../../shared/distance/algorithms'
import { STEP_KINDS } from '../../shared/distance/steps'
import { GREY_MAPPINGS } from '../../shared/distance/grey-mapping'
import type { DistanceSettings } from '../../shared/protocol/settings'
import { oneOf, parseNonNegative, parseRange, wholeNumber } from './arguments'

/** The options of `addDistanceOptions`, as commander gives them. */
export type DistanceOptions = Omit<DistanceSettings, 'cost'> & { mask?: string; segment?: string }

/** Adds the options that `distance` and `route` share. Each adds its own `--cost`. */
export function addDistanceOptions(command: Command): Command {
  return command
    .option('--steps <kind>', `step lengths: ${STEP_KINDS.join(', ')}`, oneOf(STEP_KINDS), 'mm')
    .option('--grey <mapping>', `greys from values: ${GREY_MAPPINGS.join(', ')}`, oneOf(GREY_MAPPINGS), 'raw')
    .option('--grey-weight <w>', 'multiply the greys by this, against the step length (default: 1)', parseNonNegative)
    .option('--window <lo,hi>', 'clamp the values to this range first; LO becomes grey 0', parseRange)
    .option('--mask <file>', 'keep paths to the voxels that this volume or segmentation marks')
    .option(
      '--segment <name|number>',
      'the segments to read from a segmentation; may be repeated (default: all)',
      (text, earlier?: string) => (earlier === undefined ? text : `${earlier},${text}`)
    )
    .hook('preAction', () => {
      const { segment, mask, seeds } = command.opts()
      if (segment !== undefined && !(mask ?? seeds))
        command.error('error: --segment needs a segmentation to choose from, such as --mask FILE.')
    })
    .option('--max-distance <d>', 'stop at this distance, and leave the rest unreached', parseNonNegative)
    .option('--algorithm <label>', `the method: ${ALGORITHMS.join(', ')}`, oneOf(ALGORITHMS), 'tiles')
    .option('--buckets <n>', 'buckets of a bucket queue (default: from the greatest arc cost)', wholeNumber(1))
    .option('--arity <d>', 'children of each node of a d-ary heap', wholeNumber(2))
    .option('--precompute', "work out all arc weights first (the paper's methods)")
    .option('--threads <n>', 'threads of the tile engine (default: all cores)', wholeNumber(1, 256))
}

/** The settings among a command's options. The cost is GRAYMAT unless the options name one. */
export function distanceSettingsFrom<C extends string = 'graymat'>(
  options: DistanceOptions & { cost?: C }
): Omit<DistanceSettings, 'cost'> & { cost: C | 'graymat' } {
  const { cost = 'graymat', steps, grey, greyWeight, window, maxDistance } = options
  const { algorithm, buckets, arity, precompute, threads } = options
  return { cost, steps, grey, greyWeight, window, maxDistance, algorithm, buckets, arity, precompute, threads }
}
