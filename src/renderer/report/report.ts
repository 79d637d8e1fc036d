import { version } from '../../../package.json'
import { InputError } from '../../shared/errors'
import type { ScanInfo } from '../../shared/protocol/jobs'
import type { Work } from '../../shared/protocol/work'
import { withUnit } from '../../shared/text/measure-rows'
import { describeTracing } from '../../shared/text/route-method'
import { measureStretch } from '../../shared/vessel/measure/measures'
import { stretchOn } from '../../shared/planning/plan'
import { bearingsOf } from '../../shared/volume/bearings'
import type { Subject } from '../../shared/pictures/sheet'
import { useAnalysisStore } from '../stores/analysis'
import { useRoutesStore, type TracedRoute } from '../stores/routes'
import { useScanStore } from '../stores/scan'
import { useViewStore } from '../stores/view'
import { useWorkStore } from '../stores/work'
import { viewsFor } from '../views/geometry/planes'
import { counted, inWindowWords } from '../work/wording'
import { withoutNames } from './anonymise'
import { BEYOND_LUMEN_MM, OVERVIEW_TITLES } from './overview'
import { reportPage, type ReportContent, type ReportedRoute } from './page'
import { overviewPicture, profilePicture, sectionPicture } from './pictures'

const MOST_ROUTES = 2
const LONGEST_NAME = 40

const short = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name)
const listed = (values: readonly number[], joint: string): string =>
  values.map((value) => Number(value.toPrecision(4))).join(joint)

/** The one-page report: the active route and one more in full, and a line for each other. It names no patient or file. */
export async function buildReport(): Promise<Blob> {
  const { info, volume, origin } = useScanStore()
  const { traced, active, notices: routeNotices } = useRoutesStore()
  const { work } = useWorkStore()
  const { window } = useViewStore()
  const { turnDeg } = useAnalysisStore()
  if (!info || !volume || traced.length === 0) throw new InputError('There is no route to report. Trace one first.')

  const chosen = [...new Set([active ?? traced[0], ...traced])].slice(0, MOST_ROUTES)
  const shown = traced.filter((route) => chosen.includes(route))
  const untraced = work.ends.length - traced.length
  const names = [info.description, typeof origin?.source === 'object' ? origin.source.name : '', work.mask?.name]
  const overview = { volume, window, routes: traced.map(({ end, route }) => ({ route, colour: end.colour })) }
  const sides = (['coronal', 'sagittal', 'axial'] as const).filter((id) => viewsFor(volume.grid).includes(id))
  const routes = shown.map(({ end, route }) =>
    reported({ end, route }, { volume, route, bearings: bearingsOf(route, volume.grid), window, turnDeg })
  )
  const content: ReportContent = {
    date: new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
    scan: describeScan(info),
    views: sides.map((id) => ({ title: OVERVIEW_TITLES[id], picture: overviewPicture(overview, id) })),
    routes: await Promise.all(routes),
    others: traced.filter((route) => !shown.includes(route)).map(summary),
    warnings: shown.flatMap(({ end, route }) =>
      route.warnings.map((warning) => `${short(end.name)}: ${inWindowWords(warning)}`)
    ),
    notices: [
      ...(untraced > 0 ? [`No route was found to ${untraced} of the ${work.ends.length} ends.`] : []),
      ...[...info.notices, ...routeNotices].map((notice) => withoutNames(inWindowWords(notice), names))
    ],
    method:
      `${describeMethod(work, shown)} The top row shows the greatest values within ${BEYOND_LUMEN_MM} mm of the lumen. ` +
      `Pictures are windowed from ${listed(window, ' to ')}, and straightened views turned ${turnDeg}°.`
  }
  return new Blob([reportPage(content)], { type: 'text/html' })
}

/** A route that the page has no room to show. */
function summary({ end, route }: TracedRoute): string {
  const { lengthMm, minDiameterMm, tortuosity, warnings } = route
  const measures = [
    withUnit(lengthMm, 'mm'),
    `least diameter ${withUnit(minDiameterMm, 'mm')}`,
    `tortuosity ${withUnit(tortuosity, '')}`,
    ...(warnings.length > 0 ? [counted(warnings.length, 'warning')] : [])
  ]
  return `${short(end.name)}: ${measures.join(', ')}.`
}

async function reported({ end, route }: TracedRoute, subject: Subject): Promise<ReportedRoute> {
  const stretchMm = stretchOn(route, end)
  const stretch = stretchMm && { title: 'Its stretch', measures: measureStretch(route, ...stretchMm) }
  const columns = [{ title: end.name, measures: route }, ...(stretch ? [stretch] : [])]
  if (route.lengthMm === 0) return { name: end.name, colour: end.colour, columns }
  const narrowestMm = (stretch?.measures ?? route).minDiameterAtMm
  const alongMm = narrowestMm ?? route.lengthMm / 2
  const place =
    narrowestMm === null
      ? 'middle'
      : `narrowest place${stretchMm ? ` of its stretch (dashed, ${listed(stretchMm, ' to ')} mm)` : ''}`
  const pictures = {
    profile: await profilePicture(subject, alongMm, stretchMm),
    section: sectionPicture(subject, alongMm),
    caption: `Section at ${withUnit(alongMm, 'mm')}, the ${place}`
  }
  return { name: end.name, colour: end.colour, columns, pictures }
}

function describeScan({ modality, format, grid, fingerprint }: ScanInfo): string {
  const kind = modality === 'CT' || modality === 'MR' ? `${modality} scan` : 'Scan'
  const voxels = `${grid.size.join(' × ')} voxels of ${listed(grid.spacingMm, ' × ')} mm`
  return `${kind} (${format}), ${voxels}. Its fingerprint, as in the case file, begins ${fingerprint.slice(0, 12)}.`
}

function describeMethod({ routeSettings, noGo }: Work, shown: readonly TracedRoute[]): string {
  const courses = shown.map(({ end, route: { points, lumen } }) => {
    const [from, to] = [points[0], points[points.length - 1]].map((point) =>
      point.map((mm) => mm.toFixed(1)).join(', ')
    )
    const via = end.via.length > 0 ? `, via points: ${end.via.length}` : ''
    return `${short(end.name)} runs from (${from}) to (${to}) in LPS mm${via}${lumen ? `, lumen values ${listed(lumen, ' to ')}` : ''}.`
  })
  const spheres = noGo.length > 0 ? `, no-go spheres: ${noGo.length}` : ''
  return `Greyway ${version}, ${describeTracing(routeSettings)}${spheres}. ${courses.join(' ')}`
}
