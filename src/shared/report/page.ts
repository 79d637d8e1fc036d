import { DOUBT_COLOUR } from '../pictures/doubts'
import { INKS, QUANTITIES } from '../pictures/quantities'
import { columnsOf, type MeasuredColumn } from '../results/measure-grid'
import { isTree, type NamedRoute, type Results } from '../results/results'
import { tableRows } from '../results/table'
import { warningLines } from '../results/warnings'
import { html, type Html } from '../text/html'
import { withUnit } from '../text/measure-rows'
import { DISCLAIMER, htmlDocument } from './document'
import styles from './page.css?raw'
import { shortened } from './pictures'
import { FORK_COLOUR, SHEATH_COLOUR } from './plot'
import { branchesTable, calipersTable, definitionsTable, doubtsText, landmarksTable, measuresTable } from './tables'

/** A route that the first sheet shows in full. */
export interface ShownRoute {
  readonly route: NamedRoute
  readonly colour: string
  /** Absent for a route of no length. Pictures are data URLs. */
  readonly pictures?: { profile: string; section: string; caption: string }
}

export interface ReportContent {
  readonly results: Results
  readonly date: string
  readonly scan: string
  /** A cohort's page leaves out the one that is seen end on. */
  readonly views: readonly { title: string; picture: string; isEndOn: boolean }[]
  readonly shown: readonly ShownRoute[]
  readonly method: string
}

/** The name of the `meta` element that holds the table's rows as JSON, for `greyway summary`. */
export const ROWS_META = 'greyway-table'
/** The characters of each kind that the first sheet has room for. */
const ROOM = { others: 500, warnings: 1000, notices: 650 }
const LONGEST_NAME = 40
/** The columns of measures that fit across a sheet, with their definitions beside them and without. */
const MOST_COLUMNS = { defined: 2, bare: 6 }

/** The first sheet fits A4 and Letter. More follow only for what it has no place or room for. */
export function reportPage({ results, date, scan, views, shown, method }: ReportContent): string {
  const { id, routes, notices } = results
  const inFull = shown.map(({ route }) => route)
  const others = isTree(results) ? [] : routes.filter((route) => !inFull.includes(route))
  const warnings = warningsOf(isTree(results) ? routes : inFull)
  const texts = {
    others: fitted(others.map(summary), ROOM.others),
    warnings: fitted(warnings, ROOM.warnings),
    notices: fitted(notices, ROOM.notices)
  }
  const wanted = inFull.flatMap(columnsOf)
  const columns =
    wanted.length <= MOST_COLUMNS.bare ? wanted : inFull.flatMap((route) => columnsOf({ ...route, stretches: [] }))
  const all = isTree(results) ? columns : routes.flatMap(columnsOf)
  const lists = [branchesTable(results), landmarksTable(results), routes.length > 0 && calipersTable(results)]
  const further = [
    all.length > columns.length && allMeasures(all),
    ...lists,
    (texts.warnings.isCut || others.length > 0) && paragraphs('All warnings', warningsOf(routes)),
    texts.notices.isCut && paragraphs('All notices', notices)
  ].filter((part) => !!part)
  // Where there is a further sheet, the definitions go there, and leave their room to the pictures.
  const isOneSheet = further.length === 0 && columns.length <= MOST_COLUMNS.defined
  const title = `${id ? `${id}: ` : ''}${isTree(results) ? 'Vessel tree report' : 'Route report'}`
  const pictures = views.map(
    ({ title, picture, isEndOn }) =>
      html`<img class="${isEndOn ? 'end-on' : 'view'}" alt="${title}" src="${picture}" />`
  )
  const noWarnings = `None${others.length > 0 ? ' on what is shown above' : ''}.`
  const body = html`<main>
      <header>
        <h1>${title}</h1>
        <p>${date}. ${DISCLAIMER}</p>
      </header>
      <p>${scan}</p>
      ${views.length > 0 && html`<div class="views">${pictures}</div>`} ${shown.map(routeFigure)}
      ${shown.length > 0 ? [legend(inFull), measuresTable(columns, isOneSheet)] : calipersTable(results)}
      ${others.length > 0 && html`<p><b>Other routes.</b> ${texts.others.text}</p>`}
      <p class="${warnings.length > 0 ? 'warnings' : ''}"><b>Warnings.</b> ${texts.warnings.text || noWarnings}</p>
      ${notices.length > 0 && html`<p><b>Notices.</b> ${texts.notices.text}</p>`}
      <p><b>How it was made.</b> ${method}</p>
    </main>
    ${!isOneSheet && furtherSheets(title, [...further, definitionsTable(all)])}`
  const rows = html`<meta name="${ROWS_META}" content="${JSON.stringify(tableRows(results))}" />`
  return htmlDocument(`${title} (Greyway)`, styles, body, rows)
}

function furtherSheets(title: string, parts: readonly (Html | undefined)[]): Html {
  return html`<section>
    <header><h1>${title}, continued</h1></header>
    ${parts}
  </section>`
}

function allMeasures(columns: readonly MeasuredColumn[]): Html {
  const tables = Array.from({ length: Math.ceil(columns.length / MOST_COLUMNS.bare) }, (_, n) =>
    measuresTable(columns.slice(n * MOST_COLUMNS.bare, (n + 1) * MOST_COLUMNS.bare), false)
  )
  return html`<h3>All routes and stretches</h3>
    ${tables}`
}

function paragraphs(heading: string, sentences: readonly string[]): Html | undefined {
  if (sentences.length === 0) return undefined
  return html`<h3>${heading}</h3>
    ${sentences.map((sentence) => html`<p>${sentence}</p>`)}`
}

/** As many sentences as fit, and then a count of the rest. */
function fitted(sentences: readonly string[], room: number): { text: string; isCut: boolean } {
  let used = 0
  const shown = sentences.filter((sentence) => (used += sentence.length) <= room)
  const rest = sentences.length - shown.length
  return {
    text: [...shown, ...(rest > 0 ? [`${rest} more did not fit: see the next sheet.`] : [])].join(' '),
    isCut: rest > 0
  }
}

/** The doubts come first, since the first sheet may not have room for all. */
function warningsOf(routes: readonly NamedRoute[]): string[] {
  const named = routes.map((route) => ({ ...route, name: shortened(route.name, LONGEST_NAME) }))
  const doubted = named.filter((route) => doubtsText(route))
  return [
    ...doubted.map((route) => `${route.name}: its measures include what is in doubt, ${doubtsText(route)}.`),
    ...warningLines(named)
  ]
}

/** A route that the first sheet has no room to show. */
function summary({ name, lengthMm, minDiameterMm, tortuosity, warnings }: NamedRoute): string {
  const measures = [
    withUnit(lengthMm, 'mm'),
    `least diameter ${withUnit(minDiameterMm, 'mm')}`,
    `tortuosity ${withUnit(tortuosity, '')}`,
    ...(warnings.length > 0 ? [`${warnings.length} warning${warnings.length > 1 ? 's' : ''}`] : [])
  ]
  return `${shortened(name, LONGEST_NAME)}: ${measures.join(', ')}.`
}

function routeFigure({ route, colour, pictures }: ShownRoute): Html | undefined {
  if (!pictures) return undefined
  return html`<figure class="route">
    <figcaption>
      <h2><i class="dot" style="background: ${colour}"></i>${route.name}</h2>
      <span>${pictures.caption}</span>
    </figcaption>
    <div>
      <img class="profile" alt="${route.name}, straightened, above its diameters" src="${pictures.profile}" />
      <img alt="The cross-section with the lumen's outline" src="${pictures.section}" />
    </div>
  </figure>`
}

function legend(routes: readonly NamedRoute[]): Html {
  const key = (colour: string, name: string, text: string): Html =>
    html`<i style="background: ${colour}"></i><b>${name}:</b> ${text} `
  return html`<p class="legend">
    Under each straightened view, diameters are plotted in mm. “At” is in mm from the start.
    ${QUANTITIES.diameter.series.map(({ short, ink, definition }) => key(INKS[ink].light, short, definition))}
    ${routes.some(({ forks }) => forks.length > 0) && key(FORK_COLOUR, 'Fork', 'Only the least diameter counts there.')}
    ${routes.some(({ doubts }) => doubts.length > 0) && key(DOUBT_COLOUR, 'In doubt', 'The course may be wrong.')}
    ${routes.some(({ sheath }) => sheath) && key(SHEATH_COLOUR, 'Sheath', 'Its outer diameter.')}
  </p>`
}
