import { PAPER_METHODS, type PaperMethod } from '../algorithms'
import { RECIPES, type Family } from './recipes'

export const MAX_BUCKETS = 2 ** 20
export const MAX_ARITY = 1024

export interface MethodInfo {
  /** Such as "Untidy queue, LIFO, pointer array". */
  readonly title: string
  readonly family: Family
  /** No distance is final until the end. The other methods are label-setting. */
  readonly labelCorrecting: boolean
  /** It can run for hours on a whole scan: warn before starting it. */
  readonly slow: boolean
  /** It may leave some distances too great. Each result says whether it is `exact`. */
  readonly approximate: boolean
  /** Which options apply to it. `classicSolver` refuses the others. */
  readonly options: { readonly buckets: boolean; readonly arity: boolean; readonly precompute: boolean }
}

export const FAMILY_TITLES: Record<Family, string> = {
  chamfer: 'Chamfer scans',
  propagation: 'Propagation',
  heap: 'd-ary heap',
  fibonacci: 'Fibonacci heap',
  dial: "Dial's queue",
  untidy: 'Untidy queue',
  hierarchical: 'Hierarchical heap'
}

const LIST_TITLES = { lifo: 'LIFO', fifo: 'FIFO', static: 'static LIFO' }
const TRACKER_TITLES = {
  array: 'pointer array',
  lin: 'linear hash',
  sum: 'sum hash',
  prod: 'product hash',
  xor: 'XOR hash'
}

function describe(method: PaperMethod): MethodInfo {
  const { family, list, tracker } = RECIPES[method]
  const parts = [FAMILY_TITLES[family], list && LIST_TITLES[list], tracker && TRACKER_TITLES[tracker]]
  return {
    title: parts.filter(Boolean).join(', '),
    family,
    labelCorrecting: family === 'chamfer' || family === 'propagation',
    slow: family === 'chamfer' || (family === 'propagation' && list === 'lifo'),
    approximate: family === 'untidy',
    options: {
      buckets: family === 'untidy' || family === 'hierarchical',
      arity: family === 'heap' || family === 'hierarchical',
      precompute: true
    }
  }
}

export const METHOD_INFO = Object.fromEntries(PAPER_METHODS.map((method) => [method, describe(method)])) as Record<
  PaperMethod,
  MethodInfo
>
