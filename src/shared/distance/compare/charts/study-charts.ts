import type { CompareCase, Measurement } from '../../../protocol/compare'
import { STUDY_TITLES } from '../choices'
import { FIGURES, rowsOf, type Figure } from '../figures'
import { barChart } from './bars'
import type { Chart } from './chart'
import { spreadChart } from './heat-map'
import { lineChart } from './lines'

/** The charts of a study that was run. `figure` is what the bars of the methods show. */
export function studyCharts(result: CompareCase, study: Measurement['study'], figure: Figure = 'seconds'): Chart[] {
  if (study === 'spread') return [spreadChart(result)]
  const rows = rowsOf(result, study, figure)
  switch (study) {
    case 'methods':
      return [barChart(result, rows, figure, { name: study, title: `${FIGURES[figure].title}, least first` })]
    case 'arity':
      return [lineChart(result, rows, ['arity', 'seconds'], { name: study, title: 'Heap arity against time' })]
    case 'buckets': {
      const untidy = rows.filter((row) => row.method !== 'HH')
      // The counts that only close in on the last error crowd together, and would show as a scribble.
      const ladder = rows.filter((row) =>
        rows.some(({ method, buckets }) => method === 'HH' && buckets === row.buckets)
      )
      return [
        lineChart(result, ladder.length > 0 ? ladder : rows, ['buckets', 'seconds'], {
          name: 'buckets-time',
          title: 'Bucket count against time'
        }),
        lineChart(result, untidy, ['buckets', 'wrongShare'], {
          name: 'buckets-error',
          title: 'Bucket count against error'
        })
      ]
    }
    case 'precompute':
    case 'static':
      return [
        barChart(result, rows, 'seconds', { name: `${study}-time`, title: `${STUDY_TITLES[study]}: time` }),
        barChart(result, rows, 'memoryBytes', { name: `${study}-memory`, title: `${STUDY_TITLES[study]}: memory` })
      ]
  }
}
