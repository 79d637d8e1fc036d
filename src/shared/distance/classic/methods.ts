import { InputError } from '../../errors'
import { unmonitored } from '../../monitor'
import { PAPER_METHODS, type PaperMethod } from '../algorithms'
import type { Solve } from '../problem'
import { assemble, type ClassicOptions } from './assemble'
import { MAX_ARITY, MAX_BUCKETS, METHOD_INFO } from './method-info'
import { RECIPES } from './recipes'

export { METHOD_INFO }

/**
 * One of the methods in M. Gedda, "Algorithms for Grey-Weighted Distance Computations", by its label there. Where its
 * result is `exact`, it is bit-identical to the tile engine's. Options that the method has no use for are refused.
 *
 * To read the code, start with recipes.ts, then the three loops: best-first.ts, propagation.ts and chamfer.ts.
 */
export function classicSolver(method: PaperMethod, options: ClassicOptions = {}): Solve {
  checkOptions(method, options)
  return (problem, monitor = unmonitored) => {
    try {
      return assemble(RECIPES[method], problem, options, monitor).solve()
    } catch (error) {
      if (!(error instanceof RangeError)) throw error
      throw new InputError(`${method} ran out of memory. Crop the volume, or use the tile engine, which needs less.`)
    }
  }
}

/** Refuses an option that is out of range, or that the method has no use for. */
export function checkOptions(method: PaperMethod, options: ClassicOptions): void {
  checkOption(method, 'buckets', options.buckets, 1, MAX_BUCKETS)
  checkOption(method, 'arity', options.arity, 2, MAX_ARITY)
}

function checkOption(
  method: PaperMethod,
  name: 'buckets' | 'arity',
  value: number | undefined,
  least: number,
  greatest: number
): void {
  if (value === undefined) return
  if (!METHOD_INFO[method].options[name]) {
    const takers = PAPER_METHODS.filter((other) => METHOD_INFO[other].options[name])
    throw new InputError(`${method} has no use for ${name}. Leave that out, or choose one of ${takers.join(', ')}.`)
  }
  if (!Number.isInteger(value) || value < least || value > greatest) {
    throw new InputError(`Cannot use ${value} for ${name}. Give a whole number from ${least} to ${greatest}.`)
  }
}
