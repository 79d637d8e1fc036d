import { doubtsOf } from '../pictures/doubts'
import type { PlannedStretch } from '../planning/plan'
import { toCsv } from '../text/csv'
import { pointText } from '../text/route-method'
import { describeDoubts } from './doubts'
import { isBranch, type NamedRoute, type Results } from './results'

type Cell = string | number | null | undefined
type Measured = Omit<PlannedStretch, 'fromMm' | 'toMm'> & { readonly smoothedLengthMm?: number | null }

/** The columns that a route and a stretch share. */
export const MEASURE_COLUMNS = {
  length_mm: (m) => m.lengthMm,
  smoothed_length_mm: (m) => m.smoothedLengthMm,
  doubted_mm: (m) => m.doubtedMm,
  chord_mm: (m) => m.chordMm,
  tortuosity: (m) => m.tortuosity,
  min_diameter_mm: (m) => m.minDiameterMm,
  min_diameter_at_mm: (m) => m.minDiameterAtMm,
  max_diameter_mm: (m) => m.maxDiameterMm,
  max_diameter_at_mm: (m) => m.maxDiameterAtMm,
  mean_diameter_mm: (m) => m.meanEquivalentDiameterMm,
  min_area_mm2: (m) => m.minAreaMm2,
  angulation_deg: (m) => m.angulation?.degrees,
  angulation_at_mm: (m) => m.angulation?.atMm,
  mean_curvature_per_mm: (m) => m.meanCurvaturePerMm,
  max_curvature_per_mm: (m) => m.maxCurvaturePerMm,
  max_calcium_deg: (m) => m.maxCalciumDeg,
  max_calcium_at_mm: (m) => m.maxCalciumAtMm,
  stenosis_diameter_percent: (m) => m.stenosis?.byDiameterPercent,
  stenosis_area_percent: (m) => m.stenosis?.byAreaPercent,
  reference_at_mm: (m) => m.stenosis?.reference.atMm,
  reference_diameter_mm: (m) => m.stenosis?.reference.diameterMm,
  sheath_mm: (m) => m.sheath?.outerDiameterMm,
  narrower_than_sheath_mm: (m) => m.sheath?.narrowerMm,
  corrected_mm: (m) => m.correctedMm
} satisfies Record<string, (measured: Measured) => Cell>

export const TABLE_COLUMNS = [
  ...(['id', 'kind', 'route', 'name', 'from_mm', 'to_mm'] as const),
  ...(Object.keys(MEASURE_COLUMNS) as (keyof typeof MEASURE_COLUMNS)[]),
  ...(['forks_at_mm', 'parent', 'parent_at_mm', 'take_off_deg', 'angle_deg', 'points_lps_mm'] as const),
  ...(['doubts', 'warnings', 'notices', 'provenance'] as const)
]
export type TableRow = Partial<Record<(typeof TABLE_COLUMNS)[number], Cell>>

/** All others hold numbers. */
export const TEXT_COLUMNS: ReadonlySet<keyof TableRow> = new Set([
  ...(['id', 'kind', 'route', 'name', 'forks_at_mm', 'parent', 'points_lps_mm'] as const),
  ...(['doubts', 'warnings', 'notices', 'provenance'] as const)
])

/** To six decimals, far below any voxel, so that files stay short. */
export function rounded(value: number): number {
  return Number(value.toFixed(6))
}

/** A row for each route or branch, then one for each of its stretches and named landmarks; last the rulers and angles. */
export function tableRows({ id, provenance, routes, rulers = [], angles = [], notices }: Results): TableRow[] {
  const caliper = ({ name, route, atMm, points }: (typeof rulers | typeof angles)[number]): TableRow => ({
    ...{ route, name, from_mm: atMm?.[0], to_mm: atMm?.at(-1) },
    points_lps_mm: points.map(pointText).join(' ')
  })
  const rows: TableRow[] = [
    ...routes.flatMap(rowsOfRoute),
    ...rulers.map((ruler) => ({ kind: 'ruler', ...caliper(ruler), length_mm: ruler.lengthMm })),
    ...angles.map((angle) => ({ kind: 'angle', ...caliper(angle), angle_deg: angle.degrees }))
  ]
  return rows.map((row) => ({ id, ...row, notices: notices.join(' '), provenance }))
}

function rowsOfRoute(route: NamedRoute): TableRow[] {
  const measuredRow = (measured: Measured, fromMm: number, toMm: number): TableRow => ({
    ...{ route: route.name, from_mm: fromMm, to_mm: toMm },
    ...Object.fromEntries(Object.entries(MEASURE_COLUMNS).map(([column, value]) => [column, value(measured)])),
    forks_at_mm: route.forks.flatMap(({ atMm }) => (atMm >= fromMm && atMm <= toMm ? atMm.toFixed(1) : [])).join(' '),
    doubts: describeDoubts(doubtsOf(route).filter((doubt) => doubt.toMm >= fromMm && doubt.fromMm <= toMm)),
    warnings: route.warnings.join(' ')
  })
  const links = isBranch(route) && {
    kind: 'branch',
    parent: route.parent === null ? null : `Branch ${route.parent}`,
    parent_at_mm: route.parentAtMm,
    take_off_deg: route.takeOffDeg
  }
  const stretches = [...(route.stretch ? [{ name: '', ...route.stretch }] : []), ...route.stretches]
  return [
    { kind: 'route', ...measuredRow(route, 0, route.lengthMm), ...links },
    ...stretches.map((part) => ({ kind: 'stretch', name: part.name, ...measuredRow(part, part.fromMm, part.toMm) })),
    ...route.landmarks
      .filter(({ id }) => id !== null)
      .map(({ name, atMm, point, leastDiameterMm, greatestDiameterMm }) => ({
        ...{ kind: 'landmark', route: route.name, name, from_mm: atMm, to_mm: atMm },
        ...{ min_diameter_mm: leastDiameterMm, max_diameter_mm: greatestDiameterMm, points_lps_mm: pointText(point) }
      }))
  ]
}

/** Rows under one row of headings. */
export function rowsCsv<Column extends string>(
  columns: readonly Column[],
  rows: readonly Partial<Record<Column, Cell>>[]
): string {
  const cell = (value: Cell): Cell => (typeof value === 'number' ? rounded(value) : value)
  return toCsv([columns, ...rows.map((row) => columns.map((column) => cell(row[column])))])
}

export const tableCsv = (results: Results): string => rowsCsv(TABLE_COLUMNS, tableRows(results))
