import { rowsCsv, TABLE_COLUMNS, type TableRow } from '../results/table'

/** In the order in which they want a person's attention. */
export const STATUSES = ['doubtful', 'failed', 'warned', 'ok'] as const
export type Status = (typeof STATUSES)[number]

export interface Picture {
  readonly kind: 'view' | 'profile'
  readonly title: string
  /** A data URL. */
  readonly source: string
}

/** One run of `route` or `tree` on one scan. */
export interface CohortCase {
  /** The ID that it was given, or else the name of its file. */
  readonly id: string
  /** The file that tells most of it, from the cohort's folder, with `/` between the parts. */
  readonly file: string
  readonly rows: readonly TableRow[]
  readonly pictures: readonly Picture[]
  /** Why it has no rows. */
  readonly error?: string
}

export const routeRows = ({ rows }: Pick<CohortCase, 'rows'>): TableRow[] =>
  rows.filter(({ kind }) => kind === 'route' || kind === 'branch')

export function statusOf({ rows, error }: CohortCase): Status {
  if (error !== undefined) return 'failed'
  if (rows.some(({ doubts }) => doubts)) return 'doubtful'
  return rows.some(({ warnings }) => warnings) ? 'warned' : 'ok'
}

/** What a program is told of a case. */
export function outcomeOf(one: CohortCase): Pick<CohortCase, 'id' | 'file' | 'error'> & { status: Status } {
  return { id: one.id, status: statusOf(one), file: one.file, ...(one.error !== undefined && { error: one.error }) }
}

/** Such as `3 cases: 1 doubtful, 2 ok`. */
export function tally(cases: readonly CohortCase[]): string {
  const counts = STATUSES.flatMap((status) => {
    const count = cases.filter((one) => statusOf(one) === status).length
    return count > 0 ? `${count} ${status}` : []
  })
  return `${cases.length} case${cases.length === 1 ? '' : 's'}: ${counts.join(', ')}`
}

/** The rows of all the cases' tables, and one for each case that failed. */
export function cohortCsv(cases: readonly CohortCase[]): string {
  const rows = cases.flatMap((one) => {
    const { id, file, error } = one
    return (error === undefined ? one.rows : [{}]).map((row) => ({ ...row, id, status: statusOf(one), error, file }))
  })
  return rowsCsv(['id', 'status', ...TABLE_COLUMNS.filter((column) => column !== 'id'), 'error', 'file'], rows)
}
