import { toCsv } from '../../../../shared/text/csv'
import { POINT_MEASURES, rounded, type NamedRoute } from './named-route'

/**
 * One row a point, under a single row of headings, so that any CSV reader takes it as it is.
 * The first row of each route also holds its warnings and how it was made.
 */
export function routesCsv(routes: readonly NamedRoute[], provenance: string): string {
  const measures = POINT_MEASURES.map(({ column }) => column)
  const rows = routes.flatMap(({ name, route }) =>
    route.stations.map((station, n) => [
      name,
      ...route.points[n].map(rounded),
      ...POINT_MEASURES.map(({ value }) => rounded(value(station, route) ?? NaN)),
      n === 0 ? route.warnings.join(' ') : '',
      n === 0 ? provenance : ''
    ])
  )
  return toCsv([['route', 'x_lps_mm', 'y_lps_mm', 'z_lps_mm', ...measures, 'warnings', 'provenance'], ...rows])
}
