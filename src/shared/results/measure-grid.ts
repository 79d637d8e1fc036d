import type { PlannedStretch } from '../planning/plan'
import { planRows } from '../planning/rows'
import { measureRows, withUnit, type MeasureRow } from '../text/measure-rows'
import type { NamedRoute } from './results'

type Row = Omit<MeasureRow, 'name'> & { readonly name: string }
type Measured = PlannedStretch & { readonly smoothedLengthMm?: number | null }

export interface MeasuredColumn {
  readonly title: string
  readonly measures: Measured
}

/** One measure across several routes and stretches. A cell is absent where the measure does not apply. */
export interface GridRow extends Pick<Row, 'label' | 'definition'> {
  readonly cells: readonly (Pick<Row, 'value' | 'atMm'> | undefined)[]
}

/** The whole route, and then each of its stretches. */
export function columnsOf(route: NamedRoute): MeasuredColumn[] {
  const { name, stretch, stretches, lengthMm } = route
  const range = ({ fromMm, toMm }: PlannedStretch): string =>
    `${Number(fromMm.toFixed(1))} to ${Number(toMm.toFixed(1))} mm`
  return [
    { title: name, measures: { ...route, fromMm: 0, toMm: lengthMm } },
    ...(stretch ? [{ title: `${range(stretch)} of it`, measures: stretch }] : []),
    ...stretches.map((measures) => ({ title: `${measures.name}, ${range(measures)}`, measures }))
  ]
}

/** The measures side by side, for the terminal and the report. */
export function measureGrid(columns: readonly MeasuredColumn[]): GridRow[] {
  const withCalcium = columns.some(({ measures }) => measures.maxCalciumDeg !== null)
  const isStaircase = columns.some(({ measures }) => typeof measures.smoothedLengthMm === 'number')
  const lists = columns.map(({ measures }): Row[] => {
    const [length, ...others] = measureRows(measures, withCalcium)
    return [...(isStaircase ? staircaseRows(length, measures) : [length]), ...others, ...planRows(measures)]
  })
  // A row that only some columns have takes its place after the row that it follows there.
  const merged: Row[] = []
  for (const rows of lists) {
    rows.forEach((row, n) => {
      if (merged.some(({ label }) => label === row.label)) return
      merged.splice(merged.findIndex(({ label }) => label === rows[n - 1]?.label) + 1, 0, row)
    })
  }
  return merged.map(({ label, definition }) => ({
    ...{ label, definition },
    cells: lists.map((rows) => rows.find((row) => row.label === label))
  }))
}

function staircaseRows(length: Row, { smoothedLengthMm }: Measured): Row[] {
  return [
    {
      ...length,
      label: 'Length (staircase)',
      definition: "The length of the staircase of voxels that the paper's costs give. It overstates a slanting line."
    },
    {
      ...{ name: 'smoothedLengthMm', label: 'Smoothed length', value: withUnit(smoothedLengthMm, 'mm'), atMm: null },
      definition: 'The length of the same route with its steps smoothed away.'
    }
  ]
}
