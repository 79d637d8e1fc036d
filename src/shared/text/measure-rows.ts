import type { Measures } from '../protocol/route'
import { MEASURE_DEFINITIONS, type MeasureName } from '../vessel/measure/definitions'

/** A measure as it is shown in the window, the report and the terminal. */
export interface MeasureRow {
  readonly name: MeasureName
  readonly label: string
  readonly definition: string
  /** With its unit, or a dash where it could not be measured. */
  readonly value: string
  /** Where along the whole route it was found. */
  readonly atMm: number | null
}

const DECIMALS: Record<string, number> = { mm: 1, 'mm²': 1, '/mm': 3, '°': 0, '': 2 }

export function withUnit(value: number | null | undefined, unit: string): string {
  if (value === null || value === undefined) return '–'
  return `${value.toFixed(DECIMALS[unit])}${unit === '°' || unit === '' ? '' : ' '}${unit}`
}

/** The measures in the order of their interest. Calcium is left out unless `withCalcium`. */
export function measureRows(measures: Measures, withCalcium: boolean): MeasureRow[] {
  const row = (name: MeasureName, value: number | null | undefined, atMm: number | null = null): MeasureRow => {
    const { label, definition, unit } = MEASURE_DEFINITIONS[name]
    return { name, label, definition, value: withUnit(value, unit), atMm }
  }
  return [
    row('lengthMm', measures.lengthMm),
    ...(measures.doubtedMm > 0 ? [row('doubtedMm', measures.doubtedMm)] : []),
    row('minDiameterMm', measures.minDiameterMm, measures.minDiameterAtMm),
    row('tortuosity', measures.tortuosity),
    row('angulation', measures.angulation?.degrees, measures.angulation?.atMm),
    ...(withCalcium ? [row('maxCalciumDeg', measures.maxCalciumDeg, measures.maxCalciumAtMm)] : []),
    row('meanEquivalentDiameterMm', measures.meanEquivalentDiameterMm),
    row('maxDiameterMm', measures.maxDiameterMm, measures.maxDiameterAtMm),
    row('minAreaMm2', measures.minAreaMm2),
    row('maxCurvaturePerMm', measures.maxCurvaturePerMm),
    row('meanCurvaturePerMm', measures.meanCurvaturePerMm),
    row('chordMm', measures.chordMm)
  ]
}
