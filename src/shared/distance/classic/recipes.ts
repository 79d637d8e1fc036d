import type { PaperMethod } from '../algorithms'
import type { ListOrder } from './queues/queue'
import type { HashKind } from './trackers/hashes'

export type Family = 'chamfer' | 'propagation' | 'heap' | 'fibonacci' | 'dial' | 'untidy' | 'hierarchical'

/** The parts of one method. */
export interface Recipe {
  readonly family: Family
  /** For the families that keep lists. `static` is LIFO, on a static array. */
  readonly list?: ListOrder | 'static'
  /** The pointer array, or a table with this hash. */
  readonly tracker?: 'array' | HashKind
}

/** Gedda's table of methods, and the two static queues of his last test. */
export const RECIPES: Record<PaperMethod, Recipe> = {
  C: { family: 'chamfer' },
  PL: { family: 'propagation', list: 'lifo' },
  PF: { family: 'propagation', list: 'fifo' },
  PLA: { family: 'propagation', list: 'lifo', tracker: 'array' },
  PFA: { family: 'propagation', list: 'fifo', tracker: 'array' },
  H: { family: 'heap' },
  HA: { family: 'heap', tracker: 'array' },
  HLIN: { family: 'heap', tracker: 'lin' },
  HSUM: { family: 'heap', tracker: 'sum' },
  HPROD: { family: 'heap', tracker: 'prod' },
  HXOR: { family: 'heap', tracker: 'xor' },
  F: { family: 'fibonacci' },
  FA: { family: 'fibonacci', tracker: 'array' },
  FSUM: { family: 'fibonacci', tracker: 'sum' },
  DL: { family: 'dial', list: 'lifo' },
  DF: { family: 'dial', list: 'fifo' },
  DLA: { family: 'dial', list: 'lifo', tracker: 'array' },
  DSL: { family: 'dial', list: 'static' },
  UL: { family: 'untidy', list: 'lifo' },
  UF: { family: 'untidy', list: 'fifo' },
  ULA: { family: 'untidy', list: 'lifo', tracker: 'array' },
  USL: { family: 'untidy', list: 'static' },
  HH: { family: 'hierarchical' },
  HHA: { family: 'hierarchical', tracker: 'array' }
}
