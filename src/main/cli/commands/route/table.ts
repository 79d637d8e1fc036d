import { describeDoubts } from '../../../../shared/results/doubts'
import { columnsOf, measureGrid } from '../../../../shared/results/measure-grid'
import type { NamedRoute } from '../../../../shared/results/results'
import { aligned } from '../../aligned'

/** The measures for a terminal: a row for each measure, and a column for each route and stretch. */
export function routeTable(routes: readonly NamedRoute[]): string {
  const columns = routes.flatMap(columnsOf)
  const rows = measureGrid(columns).map(({ label, cells }) => [
    label,
    ...cells.map((cell) => (cell ? `${cell.value}${cell.atMm === null ? '' : ` at ${cell.atMm.toFixed(0)} mm`}` : '–'))
  ])
  return [aligned([['', ...columns.map(({ title }) => title)], ...rows]), '', ...routes.map(remarks)].join('\n')
}

function remarks({ name, lumen, warnings, forks, doubts }: NamedRoute): string {
  return [
    `${name}: `,
    lumen ? `lumen values ${lumen.map((value) => Number(value.toPrecision(4))).join(' to ')}, ` : '',
    forks.length > 0 ? `forks at ${forks.map(({ atMm }) => atMm.toFixed(0)).join(', ')} mm, ` : '',
    `${warnings.length || 'no'} warning${warnings.length === 1 ? '' : 's'}.`,
    doubts.length > 0 ? ` The measures include what is in doubt: ${describeDoubts(doubts)}.` : ''
  ].join('')
}
