import type { CompareCase } from '../../../protocol/compare'
import { caseTitle } from '../figures'
import type { Chart } from './chart'

const BUCKETS_A_COLUMN = 5
const VIRIDIS = ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725']

/** The paper's picture of the spread: buckets across, the lowest first, and time downwards. Empty ones stay blank. */
export function spreadChart(result: CompareCase): Chart {
  const { spread } = result
  const columns = Array.from({ length: spread[0].counts.length / BUCKETS_A_COLUMN }, (_, n) => n * BUCKETS_A_COLUMN)
  const cells = spread.flatMap(({ counts }, row) =>
    columns.flatMap((first, column) => {
      const entries = counts.slice(first, first + BUCKETS_A_COLUMN).reduce((sum, count) => sum + count)
      return entries > 0 ? [[column, row, entries]] : []
    })
  )
  const most = Math.max(1, ...cells.map((cell) => cell[2]))
  return {
    name: 'spread',
    title: 'Bucket spread over time (UL)',
    subtitle: caseTitle(result, 'spread'),
    heightPx: 340,
    option: {
      grid: { top: 64, bottom: 76, left: 64, right: 28 },
      xAxis: {
        type: 'category',
        data: columns,
        axisLabel: { interval: 100 / BUCKETS_A_COLUMN - 1 },
        name: 'Buckets above the lowest',
        nameLocation: 'middle',
        nameGap: 26
      },
      yAxis: {
        type: 'category',
        inverse: true,
        data: spread.map(({ done }) => Math.round(100 * done)),
        axisLabel: { interval: Math.floor(spread.length / 5) },
        name: 'Voxels done (%)',
        nameLocation: 'middle',
        nameGap: 40
      },
      visualMap: {
        min: 0,
        max: most,
        text: [`${most} entries in ${BUCKETS_A_COLUMN} buckets`, '0'],
        inRange: { color: VIRIDIS },
        orient: 'horizontal',
        left: 'center',
        bottom: 0,
        itemWidth: 10
      },
      series: [{ type: 'heatmap', data: cells, progressive: 0 }]
    }
  }
}
