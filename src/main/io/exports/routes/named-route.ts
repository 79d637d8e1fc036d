import type { Route, Station } from '../../../../shared/protocol/route'
import { isOutsideLumen, type MeasuredStretch } from '../../../../shared/vessel/measure/stretch'

export interface NamedRoute {
  readonly name: string
  /** As #rrggbb. */
  readonly colour?: string
  readonly route: Route
  /** The measures of a stretch that the user picked. Only JSON has a place for them. */
  readonly stretch?: MeasuredStretch
}

/** A measure at each point of a route, under its name in CSV and its name in VTP and Slicer. Null where unknown. */
interface PointMeasure {
  readonly column: string
  readonly array: string
  value(station: Station, route: Route): number | null | undefined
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

/** To six decimals, far below any voxel, so that files stay short. */
export function rounded(value: number): number {
  return Number(value.toFixed(6))
}
