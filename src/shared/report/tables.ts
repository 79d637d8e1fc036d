import { DOUBT_TITLES, doubtsOf } from '../pictures/doubts'
import { measureGrid, type MeasuredColumn } from '../results/measure-grid'
import { isBranch, type NamedRoute, type Results } from '../results/results'
import { html, type Html } from '../text/html'
import { withUnit } from '../text/measure-rows'
import { pointText } from '../text/route-method'

/** The measures of routes and stretches side by side. */
export function measuresTable(columns: readonly MeasuredColumn[], withDefinitions: boolean): Html {
  const rows = measureGrid(columns).map(
    ({ label, definition, cells }) =>
      html`<tr>
        <th scope="row">${label}</th>
        ${cells.map((cell) => html`<td><b>${cell?.value ?? '–'}</b>${cell && cell.atMm !== null && html`<small> at ${cell.atMm.toFixed(0)}</small>`}</td>`)}
        ${withDefinitions && html`<td class="definition">${definition}</td>`}
      </tr>`
  )
  return html`<table>
    <thead>
      <tr>
        <th scope="col">Measure</th>
        ${columns.map(({ title }) => html`<th scope="col"><span>${title}</span></th>`)}
        ${withDefinitions && html`<th scope="col">Definition</th>`}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`
}

function listTable(title: string, headings: readonly string[], rows: readonly (readonly string[])[]): Html | undefined {
  if (rows.length === 0) return undefined
  return html`<h3>${title}</h3>
    <table class="list">
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (cells) =>
            html`<tr>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`
        )}
      </tbody>
    </table>`
}

export function definitionsTable(columns: readonly MeasuredColumn[]): Html | undefined {
  const rows = measureGrid(columns).map(({ label, definition }) => [label, definition])
  return listTable('Definitions', ['Measure', 'Definition'], rows)
}

/** It does not break before its unit. */
const mm = (value: number | null): string => withUnit(value, 'mm').replace(' ', '\u00a0')

export function doubtsText(route: NamedRoute): string {
  return doubtsOf(route)
    .map(
      ({ kind, fromMm, toMm }) => `${fromMm.toFixed(0)} to ${toMm.toFixed(0)} mm (${DOUBT_TITLES[kind].toLowerCase()})`
    )
    .join(', ')
}

export function branchesTable({ routes }: Results): Html | undefined {
  return listTable(
    'Branches',
    [
      'Branch',
      'Parent',
      'Leaves it at',
      'Take-off',
      'Length',
      'Least diameter',
      'Mean',
      'Greatest',
      'Tortuosity',
      'In doubt'
    ],
    routes
      .filter(isBranch)
      .map((branch) => [
        ...[String(branch.id), String(branch.parent ?? '–'), mm(branch.parentAtMm), withUnit(branch.takeOffDeg, '°')],
        ...[branch.lengthMm, branch.minDiameterMm, branch.meanEquivalentDiameterMm, branch.maxDiameterMm].map(mm),
        ...[withUnit(branch.tortuosity, ''), doubtsText(branch)]
      ])
  )
}

export function landmarksTable({ routes }: Results): Html | undefined {
  return listTable(
    'Landmarks',
    ['Name', 'Route', 'At', 'Least diameter', 'Greatest diameter', 'Point (LPS mm)'],
    routes.flatMap((route) =>
      route.landmarks
        .filter(({ id }) => id !== null)
        .map(({ name, atMm, leastDiameterMm, greatestDiameterMm, point }) => [
          ...[name, route.name],
          ...[atMm, leastDiameterMm, greatestDiameterMm].map(mm),
          pointText(point)
        ])
    )
  )
}

export function calipersTable({ rulers = [], angles = [] }: Results): Html | undefined {
  return listTable(
    'Rulers and angles',
    ['Name', 'Value', 'Drawn on', 'Points (LPS mm)'],
    [...rulers, ...angles].map((caliper) => [
      caliper.name,
      'degrees' in caliper ? `${caliper.degrees.toFixed(1)}°` : mm(caliper.lengthMm),
      caliper.route && caliper.atMm ? `${caliper.route}, at ${caliper.atMm[0].toFixed(0)} mm` : 'A slice',
      caliper.points.map(pointText).join(' ')
    ])
  )
}
