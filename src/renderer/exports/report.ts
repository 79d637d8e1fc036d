import { InputError } from '../../shared/errors'
import type { MeasuredWork } from '../../shared/protocol/job-kinds/export'
import { reportHtml } from '../../shared/report/report'
import { resultsOfWork } from '../../shared/results/from-window'
import { useAnalysisStore } from '../stores/analysis'
import { useRoutesStore } from '../stores/routes'
import { useScanStore } from '../stores/scan'
import { useViewStore } from '../stores/view'
import { inWindowWords } from '../work/wording'

/** The report of the work in the window, as its views show it. The page draws it, so it needs no server. */
export function buildReport(work: MeasuredWork): Blob {
  const { info, volume } = useScanStore()
  const { traced, active } = useRoutesStore()
  if (!info || !volume) throw new InputError('There is nothing to report. Open a scan first.')
  const results = resultsOfWork(work)
  const routes = results.routes.map((route) => ({ ...route, warnings: route.warnings.map(inWindowWords) }))
  const look = {
    window: useViewStore().window,
    turnDeg: useAnalysisStore().turnDeg,
    active: active && !work.tree ? traced.indexOf(active) : 0
  }
  return new Blob([reportHtml({ ...results, routes }, { ...info, volume }, look)], { type: 'text/html' })
}
