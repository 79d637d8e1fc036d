import type { Measures } from '../../shared/protocol/route'
import { measureRows } from '../../shared/text/measure-rows'
import { INKS, QUANTITIES } from '../../shared/pictures/quantities'
import { html, Html } from './html'
import styles from './page.css?raw'

export interface ReportedRoute {
  readonly name: string
  readonly colour: string
  /** The whole route, and then its stretch if it has one. */
  readonly columns: readonly { title: string; measures: Measures }[]
  /** Absent for a route of no length. Pictures are data URLs. */
  readonly pictures?: { profile: string; section: string; caption: string }
}

export interface ReportContent {
  readonly date: string
  readonly scan: string
  readonly views: readonly { title: string; picture: string }[]
  readonly routes: readonly ReportedRoute[]
  /** A sentence for each route that is not shown in full. */
  readonly others: readonly string[]
  readonly warnings: readonly string[]
  readonly notices: readonly string[]
  readonly method: string
}

/** The characters of each kind that one page has room for. */
const ROOM = { others: 450, warnings: 1100, notices: 650 }

/** As many sentences as fit, and then a count of the rest. */
function fitted(sentences: readonly string[], room: number): string {
  let used = 0
  const shown = sentences.filter((sentence) => (used += sentence.length) <= room)
  const rest = sentences.length - shown.length
  return [...shown, ...(rest > 0 ? [`${rest} more did not fit on this page: see Greyway's window.`] : [])].join(' ')
}

function routeFigure({ name, colour, pictures }: ReportedRoute): Html | undefined {
  if (!pictures) return undefined
  return html`<figure class="route">
    <figcaption>
      <h2><i class="dot" style="background: ${colour}"></i>${name}</h2>
      <span>${pictures.caption}</span>
    </figcaption>
    <div>
      <img alt="The straightened view above the plot of diameter" src="${pictures.profile}" />
      <img alt="The cross-section with the lumen's outline" src="${pictures.section}" />
    </div>
  </figure>`
}

function measuresTable(routes: readonly ReportedRoute[]): Html {
  const columns = routes.flatMap(({ columns }) => columns)
  const withCalcium = columns.some(({ measures }) => measures.maxCalciumDeg !== null)
  const cells = columns.map(({ measures }) => measureRows(measures, withCalcium))
  const rows = cells[0].map(
    ({ label, definition }, row) =>
      html`<tr>
        <th scope="row">${label}</th>
        ${cells.map(({ [row]: { value, atMm } }) => html`<td><b>${value}</b>${atMm !== null && html`<small> at ${atMm.toFixed(0)}</small>`}</td>`)}
        <td class="definition">${definition}</td>
      </tr>`
  )
  return html`<table>
    <thead>
      <tr>
        <th scope="col">Measure</th>
        ${columns.map(({ title }) => html`<th scope="col"><span>${title}</span></th>`)}
        <th scope="col">Definition (“at” is in mm from the start)</th>
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`
}

/** The report as one HTML file that needs nothing else, runs nothing, and prints on one sheet of A4 or Letter. */
export function reportPage(content: ReportContent): string {
  const { date, scan, views, routes, others, warnings, notices, method } = content
  const legend = QUANTITIES.diameter.series.map(
    ({ short, ink, definition }) => html`<i style="background: ${INKS[ink].light}"></i><b>${short}:</b> ${definition} `
  )
  const sheet = new Html(`<style>${styles}</style>`)
  return html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"
        />
        <title>Greyway route report</title>
        ${sheet}
      </head>
      <body>
        <main>
          <header>
            <h1>Route report</h1>
            <p>${date}. For research only: Greyway is not a medical device.</p>
          </header>
          <p>${scan}</p>
          <div class="views">${views.map(({ title, picture }) => html`<img alt="${title}" src="${picture}" />`)}</div>
          ${routes.map(routeFigure)}
          <p class="legend">Under each straightened view, diameters are plotted in mm. ${legend}</p>
          ${measuresTable(routes)}
          ${others.length > 0 && html`<p><b>Other routes.</b> ${fitted(others, ROOM.others)}</p>`}
          <p class="${warnings.length > 0 ? 'warnings' : ''}">
            <b>Warnings.</b> ${fitted(warnings, ROOM.warnings) || 'None.'}
          </p>
          ${notices.length > 0 && html`<p><b>Notices.</b> ${fitted(notices, ROOM.notices)}</p>`}
          <p><b>How it was made.</b> ${method}</p>
        </main>
      </body>
    </html>`.source
}
