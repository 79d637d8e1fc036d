import type { CompareCase, Measurement } from '../../../protocol/compare'
import { caseTitle } from '../figures'
import type { Chart } from './chart'

const X_AXES = {
  arity: { type: 'value', name: 'Children of each entry (d)', min: 'dataMin', minInterval: 1 },
  buckets: { type: 'log', name: 'Buckets', min: 1, max: 'dataMax', axisLabel: { showMaxLabel: false } }
} as const
const Y_AXES = { seconds: { name: 'Time (ms)', scale: 1000 }, wrongShare: { name: 'Voxels wrong (%)', scale: 100 } }
const SYMBOLS = ['circle', 'rect', 'triangle']

/** A figure against an option, with a line for each method. */
export function lineChart(
  result: CompareCase,
  measurements: readonly Measurement[],
  [x, y]: [keyof typeof X_AXES, keyof typeof Y_AXES],
  heading: Pick<Chart, 'name' | 'title'>
): Chart {
  const rows = measurements.filter((row) => row.status === 'done')
  const series = [...new Set(rows.map((row) => row.method))].map((method, n) => ({
    type: 'line' as const,
    name: method,
    symbol: SYMBOLS[n],
    symbolSize: 6,
    data: rows.filter((row) => row.method === method).map((row) => [row[x], Number(row[y]) * Y_AXES[y].scale])
  }))
  return {
    ...heading,
    subtitle: caseTitle(result),
    heightPx: 340,
    option: {
      grid: { top: 64, bottom: 76, left: 64, right: 28 },
      legend: { bottom: 4 },
      xAxis: { ...X_AXES[x], nameLocation: 'middle', nameGap: 26 },
      yAxis: { type: 'value', name: Y_AXES[y].name, nameLocation: 'middle', nameGap: 40 },
      series
    }
  }
}
