import type { Vec3 } from '../../volume/vec3'

/** What is kept of each cell that the search has touched. */
const FIELDS = [
  // Of the cell itself.
  'i', 'j', 'k', 'costPerMm', 'shapeDebt', 'otherDebt', 'radiusMm',
  // Of the cheapest way there. `parent` is -1 at a source.
  'parent', 'cost', 'alongMm', 'debtMm', 'graceMm'
] as const // prettier-ignore

/** Bounds the time and the memory. The arteries of a chest or an abdomen fill a third of this. */
export const MOST_VISITS = 2_000_000
/** A search stops at the limit only after the neighbours of the cell in hand. */
const SPARE = 32

/** Columns with a row for each visit. The system gives them memory only as they fill. */
export type Visits = Record<(typeof FIELDS)[number], Float32Array> & { count: number }

export function noVisits(): Visits {
  const columns = Object.fromEntries(FIELDS.map((name) => [name, new Float32Array(MOST_VISITS + SPARE)]))
  return { ...(columns as Omit<Visits, 'count'>), count: 0 }
}

export const cellOf = ({ i, j, k }: Visits, visit: number): Vec3 => [i[visit], j[visit], k[visit]]
