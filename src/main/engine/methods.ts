import { classicSolver, METHOD_INFO } from '../../shared/distance/classic/methods'
import type { Solve } from '../../shared/distance/problem'
import type { MethodSettings } from '../../shared/protocol/settings'
import { loadTileEngine } from './load'

/** The method that the settings name. Throws an `InputError` for options that one of the paper's cannot take. */
export function solverFor(settings: MethodSettings): Solve {
  const { algorithm, threads } = settings
  return algorithm === 'tiles' ? loadTileEngine(threads).solve : classicSolver(algorithm, settings)
}

/** What to tell the user before the method starts: that it is slow, or that it ignores some of the settings. */
export function methodNotices(settings: MethodSettings): string[] {
  const { algorithm, threads = 1 } = settings
  if (algorithm === 'tiles') {
    return (['buckets', 'arity', 'precompute'] as const)
      .filter((name) => settings[name])
      .map((name) => `The tile engine has no use for --${name}, which is for the paper's methods (--algorithm).`)
  }
  const notices = threads > 1 ? [`${algorithm} runs on one thread: --threads is for the tile engine.`] : []
  if (METHOD_INFO[algorithm].slow) {
    notices.push(`Warning: ${algorithm} is slow, and can run for hours on a whole scan. Ctrl+C cancels it.`)
  }
  return notices
}
