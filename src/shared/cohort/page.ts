import { DISCLAIMER, htmlDocument, today } from '../report/document'
import type { TableRow } from '../results/table'
import { html, type Html } from '../text/html'
import { withUnit } from '../text/measure-rows'
import { routeRows, STATUSES, statusOf, tally, type CohortCase, type Picture, type Status } from './cases'
import styles from './page.css?raw'

const HEADINGS: Record<Status, string> = {
  doubtful: 'In doubt',
  failed: 'Failed',
  warned: 'With warnings',
  ok: 'Without warnings'
}
const COLUMNS: readonly [title: string, column: keyof TableRow, unit: string][] = [
  ['Length', 'length_mm', 'mm'],
  ['Least diameter', 'min_diameter_mm', 'mm'],
  ['Greatest', 'max_diameter_mm', 'mm'],
  ['Tortuosity', 'tortuosity', '']
]
/** A case shows this many rows, and as many remarks. Its report has the rest. */
const MOST_LINES = 6

const doubtedMm = (one: CohortCase): number => routeRows(one).reduce((sum, row) => sum + Number(row.doubted_mm ?? 0), 0)

/** One page on which to check a cohort, the longest doubts first. `linkTo` gives the address of a case's file. */
export function cohortPage(cases: readonly CohortCase[], linkTo: (file: string) => string): string {
  const groups = STATUSES.map((status) => ({
    status,
    members: cases.filter((one) => statusOf(one) === status).sort((a, b) => doubtedMm(b) - doubtedMm(a))
  })).filter(({ members }) => members.length > 0)
  const links = groups.map(
    ({ status, members }) => html`<a href="#${status}">${HEADINGS[status]}: ${members.length}</a>`
  )
  const sections = groups.map(
    ({ status, members }) =>
      html`<section id="${status}">
        <h2>${HEADINGS[status]}</h2>
        ${members.map((one) => card(one, linkTo(one.file)))}
      </section>`
  )
  const body = html`<header>
      <h1>Cohort summary</h1>
      <nav>${links}</nav>
    </header>
    <main>
      <p>
        ${tally(cases)}. ${today()}. Orange marks a stretch in doubt. A case without warnings can still be wrong, so
        look at its pictures. ${DISCLAIMER}
      </p>
      ${sections}
    </main>`
  return htmlDocument('Cohort summary (Greyway)', styles, body)
}

function card(one: CohortCase, link: string): Html {
  const { id, file, error, rows, pictures } = one
  const images = (wanted: Picture['kind']): Html[] =>
    pictures
      .filter(({ kind }) => kind === wanted)
      .flatMap(({ title, source }) => [
        html`${wanted === 'profile' && html`<p class="note">${title}</p>`}`,
        html`<img loading="lazy" alt="${title}" src="${source}" />`
      ])
  const shown = html`<div class="views">${images('view')}</div>
    <div class="profiles">${images('profile')}</div>`
  return html`<article class="${statusOf(one)}">
    <div class="facts">
      <h3>${id} <a href="${link}">${file}</a></h3>
      ${error === undefined ? [measures(rows), remarks(one)] : html`<p>${error}</p>`}
      ${error === undefined && pictures.length === 0 && html`<p class="note">Run it with --report for pictures.</p>`}
    </div>
    ${pictures.length > 0 && shown}
  </article>`
}

function measures(rows: readonly TableRow[]): Html {
  const measured = rows.filter(({ kind }) => kind === 'route' || kind === 'branch' || kind === 'stretch')
  const lines = measured.slice(0, MOST_LINES).map((row) => {
    const cells = COLUMNS.map(([, column, unit]) => {
      const value = row[column]
      return html`<td>${withUnit(typeof value === 'number' ? value : null, unit)}</td>`
    })
    return html`<tr class="${row.kind}">
      <th scope="row">${row.kind === 'stretch' ? row.name || 'Its stretch' : row.route}</th>
      ${cells}
    </tr>`
  })
  const rest = measured.length - lines.length
  return html`<table>
      <tr>
        <td></td>
        ${COLUMNS.map(([title]) => html`<th scope="col">${title}</th>`)}
      </tr>
      ${lines}
    </table>
    ${rest > 0 && html`<p class="note">And ${rest} more.</p>`}`
}

function remarks(one: CohortCase): Html {
  const told = (column: 'doubts' | 'warnings'): Html[] =>
    routeRows(one).flatMap((row) =>
      row[column] ? html`<p class="${column}"><b>${row.route}:</b> ${row[column]}</p>` : []
    )
  const all = [...told('doubts'), ...told('warnings')]
  const notices = one.rows.at(0)?.notices
  return html`${all.slice(0, MOST_LINES)}
  ${all.length > MOST_LINES && html`<p class="note">And ${all.length - MOST_LINES} more remarks.</p>`}
  ${!!notices && html`<p class="note">${notices}</p>`}`
}
