import { measureRows, withUnit } from '../../shared/text/measure-rows'
import type { NamedRoute } from '../io/exports/routes/named-route'

/** The measures for a terminal: a row for each measure, and a column for each route and stretch. */
export function routeTable(routes: readonly NamedRoute[]): string {
  const withCalcium = routes.some(({ route }) => route.maxCalciumDeg !== null)
  const measured = routes.flatMap(({ name, route, stretch }) => [
    { title: name, measures: route },
    ...(stretch ? [{ title: `${stretch.fromMm} to ${withUnit(stretch.toMm, 'mm')} of it`, measures: stretch }] : [])
  ])
  const labels = ['', ...measureRows(routes[0].route, withCalcium).map(({ label }) => label)]
  const values = measured.map(({ title, measures }) => [
    title,
    ...measureRows(measures, withCalcium).map(({ value, atMm }) =>
      atMm === null ? value : `${value} at ${atMm.toFixed(0)} mm`
    )
  ])
  const padded = [labels, ...values].map((column) => {
    const width = Math.max(...column.map((cell) => cell.length))
    return column.map((cell) => cell.padEnd(width))
  })
  const lines = labels.map((_, row) => padded.map((column) => column[row]).join('   '))
  const lumens = routes.flatMap(({ name, route: { lumen, warnings } }) => {
    const range = lumen ? `lumen values ${lumen.map((value) => Number(value.toPrecision(4))).join(' to ')}, ` : ''
    return `${name}: ${range}${warnings.length || 'no'} warning${warnings.length === 1 ? '' : 's'}.`
  })
  return [...lines.map((line) => line.trimEnd()), '', ...lumens].join('\n')
}
