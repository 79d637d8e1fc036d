import { InputError } from '../../shared/errors'
import { measureCalipers } from '../../shared/planning/calipers'
import { planOf } from '../../shared/planning/plan'
import { reportHtml } from '../../shared/report/report'
import { resultsOfWork } from '../../shared/results/from-window'
import { withoutNames } from '../../shared/text/anonymise'
import { useAnalysisStore } from '../stores/analysis'
import { useRoutesStore } from '../stores/routes'
import { useScanStore } from '../stores/scan'
import { useViewStore } from '../stores/view'
import { useWorkStore } from '../stores/work'
import { inWindowWords } from '../work/wording'

/** The report of the work in the window, as its views show it. It names no file, and no patient but by the case ID. */
export async function buildReport(): Promise<Blob> {
  const { info, volume, origin } = useScanStore()
  const { traced, active, byEndId, notices: routeNotices } = useRoutesStore()
  const { work } = useWorkStore()
  if (!info || !volume) throw new InputError('There is nothing to report. Open a scan first.')

  const { caseId, start: from, noGo, routeSettings: settings } = work
  const ends = traced.map(({ end: { to, via } }) => ({ to, via }))
  const results = resultsOfWork({
    caseId,
    routes: traced.map(({ end, route }) => ({
      ...{ name: end.name, colour: end.colour, plan: planOf(work, end) },
      route: { ...route, warnings: route.warnings.map(inWindowWords) }
    })),
    tracedBy: from && ends.length > 0 ? { from, ends, noGo, settings } : undefined,
    calipers: measureCalipers(work, byEndId)
  })
  const untraced = work.ends.length - traced.length
  const names = [info.description, typeof origin?.source === 'object' ? origin.source.name : '', work.mask?.name]
  const notices = [
    ...(untraced > 0 ? [`No route was found to ${untraced} of the ${work.ends.length} ends.`] : []),
    ...results.notices,
    ...[...info.notices, ...routeNotices].map((notice) => withoutNames(inWindowWords(notice), names))
  ]
  const look = {
    window: useViewStore().window,
    turnDeg: useAnalysisStore().turnDeg,
    active: Math.max(
      traced.findIndex(({ end }) => end.id === active?.end.id),
      0
    )
  }
  return new Blob([reportHtml({ ...results, notices }, { ...info, volume }, look)], { type: 'text/html' })
}
