import type { CompareCase, Measurement } from '../../../protocol/compare'
import { METHOD_INFO } from '../../classic/method-info'
import { RECIPES } from '../../classic/recipes'
import { caseTitle, figureText, trialLabel, type Figure } from '../figures'
import { SERIES_COLOURS, type Chart } from './chart'

const KINDS = ['Label-setting', 'Label-correcting', 'Tiles', 'Approximate']
/** A study of pairs colours each pair's two members apart. */
const PAIRS: Partial<Record<Measurement['study'], string[]>> = {
  precompute: ['Weights as needed', 'Precomputed, with the table'],
  static: ['Dynamic', 'Static']
}
const BAR_PITCH_PX = 18
/** The window's table has a heading and rows of the same heights, so that the two line up. */
const HEADING_PX = 68
/** The axis ends at this many medians, so that one hopeless method does not flatten the rest. */
const AXIS_MEDIANS = 4

/** An index into the study's kinds, and into the colours. */
function kindOf({ study, method, approximate, precompute }: Measurement): number {
  if (method === 'tiles') return KINDS.indexOf('Tiles')
  if (study === 'precompute') return Number(precompute)
  if (study === 'static') return Number(RECIPES[method].list === 'static')
  return approximate ? KINDS.indexOf('Approximate') : Number(METHOD_INFO[method].labelCorrecting)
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

  const series = [...new Set(rows.map(kindOf))].sort().map((kind) => ({
    type: 'bar' as const,
    name: (PAIRS[rows[0].study] ?? KINDS)[kind],
    color: SERIES_COLOURS[kind],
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
    heightPx: HEADING_PX + BAR_PITCH_PX * rows.length,
    option: {
      grid: { top: HEADING_PX, bottom: 0, left: 56, right: 90 },
      legend: { show: series.length > 1, top: 42, left: 0, itemWidth: 10, itemHeight: 10, itemGap: 8 },
      xAxis: { type: 'value', max: end, show: false },
      yAxis: { type: 'category', inverse: true, data: rows.map(trialLabel), axisLabel: { interval: 0 } },
      series
    }
  }
}
