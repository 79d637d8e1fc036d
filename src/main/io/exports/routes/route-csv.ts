import { describeDoubts } from '../../../../shared/results/doubts'
import type { Results } from '../../../../shared/results/results'
import { MEASURE_COLUMNS, rounded } from '../../../../shared/results/table'
import { toCsv } from '../../../../shared/text/csv'
import { POINT_MARKS, POINT_MEASURES, type PointMeasure } from './point-measures'

const SUMMARY = Object.entries(MEASURE_COLUMNS)

/** Programs may count columns, so a new one goes last. */
const HEADINGS = [
  ...['route', 'x_lps_mm', 'y_lps_mm', 'z_lps_mm'],
  ...POINT_MEASURES.map(({ column }) => column),
  ...['warnings', 'provenance'],
  ...POINT_MARKS.map(({ column }) => column),
  ...['case_id', 'route_doubts'],
  ...SUMMARY.map(([column]) => `route_${column}`)
]

/**
 * One row a point, under a single row of headings, so that any CSV reader takes it as it is.
 * The first row of each route also holds its summary: its measures, doubts and warnings, and how it was made.
 */
export function routesCsv({ id, routes, provenance }: Results): string {
  const rows = routes.flatMap((route) =>
    route.stations.map((station, n) => {
      const values = (measures: readonly PointMeasure[]): number[] =>
        measures.map(({ value }) => rounded(value(station, route) ?? NaN))
      const once = <T>(cells: T[]): (T | null)[] => cells.map((cell) => (n === 0 ? cell : null))
      return [
        route.name,
        ...route.points[n].map(rounded),
        ...values(POINT_MEASURES),
        ...once([route.warnings.join(' '), provenance]),
        ...values(POINT_MARKS),
        id,
        ...once([describeDoubts(route.doubts), ...SUMMARY.map(([, value]) => rounded(value(route) ?? NaN))])
      ]
    })
  )
  return toCsv([HEADINGS, ...rows])
}
