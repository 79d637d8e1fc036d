import type { CompareCase, Measurement } from '../../../protocol/compare'
import { METHOD_INFO } from '../../classic/method-info'
import { caseTitle, figureText, trialLabel, type Figure } from '../figures'
import { SERIES_COLOURS, type Chart } from './chart'

const KINDS = ['Label-setting', 'Label-correcting', 'Tile engine', 'Approximate'] as const
const BAR_PITCH_PX = 19
/** The axis ends at this many medians, so that one hopeless method does not flatten the rest. */
const AXIS_MEDIANS = 4

function kindOf({ method, approximate }: Measurement): (typeof KINDS)[number] {
  if (method === 'tiles') return 'Tile engine'
  if (approximate) return 'Approximate'
  return ['chamfer', 'propagation'].includes(METHOD_INFO[method].family) ? 'Label-correcting' : 'Label-setting'
}

/** A bar for each row, in their order, with its value beside it. A bar that is cut short ends in an arrow. */
export function barChart(
  result: CompareCase,
  measurements: readonly Measurement[],
  figure: Figure,
  heading: Pick<Chart, 'name' | 'title'>
): Chart {
  const valueOf = (row: Measurement): number | null =>
    row.status === 'timeout' && figure === 'seconds' ? result.timeLimitSeconds : row[figure]
  const rows = measurements.filter((row) => row.status !== 'refused' && valueOf(row) !== null)
  const values = rows.map((row) => Number(valueOf(row)))
  const ascending = values.filter(Boolean).sort((a, b) => a - b)
  const end = Math.min(ascending.at(-1) ?? 1, AXIS_MEDIANS * (ascending[ascending.length >> 1] ?? 1))

  const series = KINDS.filter((kind) => rows.some((row) => kindOf(row) === kind)).map((kind) => ({
    type: 'bar' as const,
    name: kind,
    color: SERIES_COLOURS[KINDS.indexOf(kind)],
    barGap: '-100%',
    barWidth: BAR_PITCH_PX - 6,
    data: rows.flatMap((row, n) => {
      const formatter = `${values[n] > end && row.status === 'done' ? '→ ' : ''}${figureText(row, figure, result)}`
      const label = { show: true, position: 'right' as const, formatter }
      return kindOf(row) === kind ? [{ value: [Math.min(values[n], end), n], label }] : []
    })
  }))
  return {
    ...heading,
    subtitle: caseTitle(result),
    heightPx: 96 + BAR_PITCH_PX * rows.length,
    option: {
      grid: { top: 56, bottom: 40, left: 56, right: 90 },
      legend: { show: series.length > 1, bottom: 4, itemWidth: 12, itemHeight: 12 },
      xAxis: { type: 'value', max: end, show: false },
      yAxis: { type: 'category', inverse: true, data: rows.map(trialLabel), axisLabel: { interval: 0 } },
      series
    }
  }
}
