import { InputError } from '../../errors'
import { unmonitored, type Monitor } from '../../monitor'
import type { CompareCase, CompareRequest, CompareResult } from '../../protocol/compare'
import { cropVolume } from '../../volume/crop'
import type { Volume } from '../../volume/volume'
import { arcRange } from '../classic/arc-range'
import { checkOptions, METHOD_INFO } from '../classic/methods'
import { mapGreys } from '../grey-mapping'
import type { TileEngine } from '../problem'
import { stepLengths } from '../steps'
import { IMAGE_TITLES, STUDY_TITLES, type CompareImage } from './choices'
import { generateImage, toEightBits } from './images'
import { measure, type Arena, type Trial } from './measure'
import { planOf } from './plan'
import { partOf } from './progress'
import { gridSeeds } from './seed-grid'
import { recordSpread } from './spread'
import { TRIAL_STUDIES } from './studies'
import { warmUp } from './warm-up'

const EIGHT_BIT_HINT = "To run Dial's queue on these greys too, rescale them to 8 bits (--eight-bit, or More settings)."

export interface CompareContext {
  /** The open scan, if there is one. */
  readonly volume?: Volume
  readonly tiles: TileEngine
  /** Seconds from any fixed time; the wall clock when absent. */
  readonly clock?: () => number
}

/** Runs the chosen methods and studies on each image under each cost, as seeded transforms of the whole image. */
export function runComparison(
  request: CompareRequest,
  context: CompareContext,
  monitor: Monitor = unmonitored
): CompareResult {
  const { tiles, clock = () => performance.now() / 1000 } = context
  const { steps, eightBit } = request
  const trials = trialsOf(request)
  const cases: CompareCase[] = []
  const notices = new Set<string>()
  const share = 1 / (request.images.length * request.costs.length)
  warmUp({ tiles, clock }, monitor)

  for (const image of request.images) {
    const volume = volumeOf(image, request, context)
    const { size } = volume.grid
    const { seedCount, timeLimitSeconds } = planOf(request, volume.voxels.length)
    for (const cost of request.costs) {
      const mapped = mapGreys(volume, { ...request, cost })
      mapped.notices.forEach((notice) => notices.add(notice))
      const grey = eightBit ? toEightBits(mapped.grey) : mapped.grey
      const terrain = { size, grey, cost, steps: stepLengths(steps, volume.grid) }
      const wantsDial =
        cost === 'docs' && request.methods.some((method) => method !== 'tiles' && METHOD_INFO[method].family === 'dial')
      if (wantsDial && !arcRange(terrain).wholeGreys) notices.add(EIGHT_BIT_HINT)
      const arena = { terrain, seeds: gridSeeds(size, seedCount), timeLimitSeconds, tiles, clock }
      const part = partOf(monitor, cases.length * share, share, `${IMAGE_TITLES[image]}, ${cost.toUpperCase()}. `)
      cases.push({
        image,
        size,
        eightBit,
        cost,
        steps,
        seedCount,
        timeLimitSeconds,
        ...runCase(request, trials, arena, part)
      })
    }
  }
  return { cases, notices: [...notices] }
}

function runCase(
  request: CompareRequest,
  trials: readonly Trial[],
  arena: Arena,
  monitor: Monitor
): Pick<CompareCase, 'measurements' | 'spread'> {
  const found: Pick<CompareCase, 'measurements' | 'spread'> = { measurements: [], spread: [] }
  const studies = trials.length > 0 ? (['methods', ...request.studies] as const) : request.studies
  studies.forEach((study, n) => {
    const part = partOf(monitor, n / studies.length, 1 / studies.length, `${STUDY_TITLES[study]}: `)
    if (study === 'spread') found.spread = recordSpread(arena, part)
    else if (study === 'methods') found.measurements.push(...measure(study, trials, arena, part))
    else found.measurements.push(...TRIAL_STUDIES[study](arena, part))
  })
  return found
}

function volumeOf(image: CompareImage, { size, crop }: CompareRequest, { volume }: CompareContext): Volume {
  if (image !== 'scan') return generateImage(image, size)
  if (!volume) throw new InputError('No scan is open. Open one, or compare the methods on a generated image.')
  return crop ? cropVolume(volume, crop) : volume
}

/** Gives each option to the methods that take it, and refuses one that none of them takes. */
function trialsOf(request: CompareRequest): Trial[] {
  if (request.methods.length + request.studies.length === 0) {
    throw new InputError('There is nothing to compare. Choose at least one method or study.')
  }
  const trials = request.methods.map((method): Trial => {
    if (method === 'tiles') return { method }
    const takes = METHOD_INFO[method].options
    const options = {
      buckets: takes.buckets ? request.buckets : undefined,
      arity: takes.arity ? request.arity : undefined,
      precompute: request.precompute
    }
    checkOptions(method, options)
    return { method, ...options }
  })
  for (const option of ['buckets', 'arity', 'precompute'] as const) {
    if (request[option] && !trials.some((trial) => trial[option])) {
      throw new InputError(`None of the chosen methods has a use for ${option}. Leave that out, or add one that has.`)
    }
  }
  return trials
}
