import Papa from 'papaparse'
import { z } from 'zod'
import type { Picture } from '../../../shared/cohort/cases'
import { sketchesOf } from '../../../shared/cohort/sketches'
import { measuredCalipersSchema } from '../../../shared/protocol/plan'
import { routeSchema } from '../../../shared/protocol/route'
import { ROWS_META } from '../../../shared/report/page'
import { completed } from '../../../shared/results/results'
import { TABLE_COLUMNS, tableRows, TEXT_COLUMNS, type TableRow } from '../../../shared/results/table'
import { withoutNames } from '../../../shared/text/anonymise'
import { withoutFormulaGuard } from '../../../shared/text/csv'
import { unescapeMarkup } from '../../../shared/text/markup'

/** What one file tells of a run. */
export type Told = { readonly rows: TableRow[]; pictures?(): Picture[] } | { readonly error: string }

export interface ResultFormat {
  readonly name: RegExp
  /** How its text begins, so that no other file is read to its end. */
  readonly start: RegExp
  /** Undefined if it tells nothing. Throws if it is damaged. */
  read(text: string): Told | undefined
}

const rowsSchema = z.array(z.record(z.string(), z.union([z.string(), z.number(), z.null()]))).min(1)
const routesSchema = z.array(routeSchema.loose())
const documentSchema = measuredCalipersSchema.partial().extend({
  id: z.string().optional(),
  provenance: z.string(),
  routes: routesSchema.optional(),
  branches: routesSchema.optional(),
  notices: z.array(z.string()).default([])
})

/** The files of `route` and `tree`, those that tell most first. */
export const RESULT_FORMATS: readonly ResultFormat[] = [
  { name: /\.html?$/i, start: new RegExp(`<meta name="${ROWS_META}"`), read: readReport },
  { name: /\.json$/i, start: /^\s*\{\s*"coordinateSystem":\s*"LPS",\s*"units"/, read: readDocument },
  { name: /\.csv$/i, start: /^id,kind,route,name,/, read: readTable },
  { name: /\.(log|err|txt)$/i, start: /./, read: readLog },
  { name: /\.json$/i, start: /^$/, read: () => ({ error: 'Its .json file is empty, so its run did not finish.' }) }
]

function readReport(text: string): Told {
  const content = new RegExp(`<meta name="${ROWS_META}" content="([^"]*)"`).exec(text)?.[1]
  if (!content || !text.trimEnd().endsWith('</html>')) throw new Error('cut short')
  const images = (kind: Picture['kind']): Picture[] =>
    [...text.matchAll(new RegExp(`<img class="${kind}" alt="([^"]*)" src="(data:image/[^"]*)"`, 'g'))].map(
      ([, title, source]) => ({ kind, title: unescapeMarkup(title), source: unescapeMarkup(source) })
    )
  const rows = rowsSchema.parse(JSON.parse(unescapeMarkup(content)))
  return { rows, pictures: () => [...images('view'), ...images('profile')] }
}

function readDocument(text: string): Told {
  const { routes: traced, branches, notices, ...rest } = documentSchema.parse(JSON.parse(text))
  const routes = (branches ?? traced ?? []).map(completed)
  // What --json prints may name files.
  const rows = tableRows({ ...rest, routes, notices: notices.map((notice) => withoutNames(notice, [])) })
  return { rows: rowsSchema.parse(JSON.parse(JSON.stringify(rows))), pictures: () => sketchesOf(routes) }
}

function readTable(text: string): Told {
  const { data, errors } = Papa.parse<Record<string, string>>(text, {
    header: true,
    skipEmptyLines: true,
    delimiter: ','
  })
  if (errors.length > 0) throw new Error(errors[0].message)
  const rows = data.map((row) => {
    const cells = TABLE_COLUMNS.filter((column) => row[column]).map((column) => [
      column,
      TEXT_COLUMNS.has(column) ? withoutFormulaGuard(row[column]) : Number(row[column])
    ])
    return Object.fromEntries(cells)
  })
  return { rows: rowsSchema.parse(rows) }
}

/** What a command printed on stderr. */
function readLog(text: string): Told | undefined {
  const error = /^error: (.+)/m.exec(text)?.[1]
  return error === undefined ? undefined : { error: withoutNames(error, []) }
}
