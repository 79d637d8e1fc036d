import type { CorrectedStation } from '../../../../shared/planning/corrections'
import type { Route } from '../../../../shared/protocol/route'
import { isOutsideLumen } from '../../../../shared/vessel/measure/stretch'

/** A measure at each point of a route, under its name in CSV and its name in VTP and Slicer. Null where unknown. */
export interface PointMeasure {
  readonly column: string
  readonly array: string
  value(station: CorrectedStation, route: Route): number | null | undefined
}

export const POINT_MEASURES: readonly PointMeasure[] = [
  { column: 'along_mm', array: 'AlongMm', value: ({ alongMm }) => alongMm },
  { column: 'least_diameter_mm', array: 'LeastDiameterMm', value: ({ section }) => section?.leastDiameterMm },
  { column: 'greatest_diameter_mm', array: 'GreatestDiameterMm', value: ({ section }) => section?.greatestDiameterMm },
  {
    column: 'equivalent_diameter_mm',
    array: 'EquivalentDiameterMm',
    value: ({ section }) => section?.equivalentDiameterMm
  },
  { column: 'area_mm2', array: 'AreaMm2', value: ({ section }) => section?.areaMm2 },
  { column: 'curvature_per_mm', array: 'CurvaturePerMm', value: ({ curvaturePerMm }) => curvaturePerMm },
  { column: 'calcium_deg', array: 'CalciumDeg', value: ({ section }) => section?.calciumDeg },
  {
    column: 'outside_lumen',
    array: 'OutsideLumen',
    value: ({ alongMm }, route) => Number(isOutsideLumen(route, alongMm))
  }
]

/** 1 where it holds, and 0 elsewhere. */
export const POINT_MARKS: readonly PointMeasure[] = [
  { column: 'doubted', array: 'Doubted', value: ({ doubted }) => Number(doubted ?? 0) },
  { column: 'at_fork', array: 'AtFork', value: ({ atFork }) => Number(atFork ?? 0) },
  { column: 'corrected', array: 'Corrected', value: ({ corrected }) => Number(corrected ?? 0) }
]
