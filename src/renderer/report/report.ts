import { version } from '../../../package.json'
import { InputError } from '../../shared/errors'
import type { ScanInfo } from '../../shared/protocol/jobs'
import type { Work } from '../../shared/protocol/work'
import { withUnit } from '../../shared/text/measure-rows'
import { describeTracing } from '../../shared/text/route-method'
import { measureStretch } from '../../shared/vessel/measures'
import { stretchWithin } from '../../shared/vessel/stretch'
import { bearingsOf } from '../../shared/volume/bearings'
import type { Subject } from '../analysis/sheet'
import { useAnalysisStore } from '../stores/analysis'
import { useRoutesStore, type TracedRoute } from '../stores/routes'
import { useScanStore } from '../stores/scan'
import { useViewStore } from '../stores/view'
import { useWorkStore } from '../stores/work'
import { VIEW_TITLES } from '../views/geometry/planes'
import { withoutNames } from './anonymise'
import { reportPage, type ReportContent, type ReportedRoute } from './page'
import { dataUrlOf, profilePicture, sectionPicture } from './pictures'

const MOST_ROUTES = 2
const LONGEST_NAME = 40

const short = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name)
const listed = (values: readonly number[], joint: string): string =>
  values.map((value) => Number(value.toPrecision(4))).join(joint)

/** The one-page report of the active route and one more. It holds no patient name or ID, nor any file's name. */
export async function buildReport(): Promise<Blob> {
  const { info, volume, origin } = useScanStore()
  const { traced, active, notices: routeNotices } = useRoutesStore()
  const { work } = useWorkStore()
  const { window } = useViewStore()
  const { turnDeg } = useAnalysisStore()
  if (!info || !volume || traced.length === 0) throw new InputError('There is no route to report. Trace one first.')

  const chosen = [...new Set([active ?? traced[0], ...traced])].slice(0, MOST_ROUTES)
  const shown = traced.filter((route) => chosen.includes(route))
  const untold = work.ends.length - shown.length
  const names = [info.description, typeof origin?.source === 'object' ? origin.source.name : '', work.mask?.name]
  const views = viewPictures()
  const routes = shown.map(({ end, route }) =>
    reported({ end, route }, { volume, route, bearings: bearingsOf(route, volume.grid), window, turnDeg })
  )
  const content: ReportContent = {
    date: new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
    scan: describeScan(info),
    views: await views,
    routes: await Promise.all(routes),
    warnings: shown.flatMap(({ end, route }) => route.warnings.map((warning) => `${short(end.name)}: ${warning}`)),
    notices: [
      ...(untold > 0 ? [`This report leaves out ${untold} of the ${work.ends.length} routes.`] : []),
      ...[...info.notices, ...routeNotices].map((notice) => withoutNames(notice, names))
    ],
    method: `${describeMethod(work, shown)} Pictures are windowed from ${listed(window, ' to ')}, and turned ${turnDeg}°.`
  }
  return new Blob([reportPage(content)], { type: 'text/html' })
}

/** A view that has no picture to give, as after a lost WebGL context, is left out: the measures still stand. */
async function viewPictures(): Promise<ReportContent['views']> {
  const view = useViewStore()
  const ids = view.viewIds.length > 1 ? (['volume', 'coronal', 'sagittal'] as const) : view.viewIds
  const pictures = await Promise.allSettled(ids.map(async (id) => dataUrlOf(await view.capture(id))))
  return pictures.flatMap((result, n) =>
    result.status === 'fulfilled' ? [{ title: VIEW_TITLES[ids[n]], picture: result.value }] : []
  )
}

async function reported({ end, route }: TracedRoute, subject: Subject): Promise<ReportedRoute> {
  const stretchMm = stretchWithin(end.stretchMm, route.lengthMm)
  const stretch = stretchMm && { title: `${listed(stretchMm, '–')} mm`, measures: measureStretch(route, ...stretchMm) }
  const columns = [{ title: end.name, measures: route }, ...(stretch ? [stretch] : [])]
  if (route.lengthMm === 0) return { name: end.name, colour: end.colour, columns }
  const narrowestMm = (stretch?.measures ?? route).minDiameterAtMm
  const alongMm = narrowestMm ?? route.lengthMm / 2
  const place = narrowestMm === null ? 'middle' : `narrowest place${stretch ? ' of the dashed stretch' : ''}`
  const pictures = {
    profile: await profilePicture(subject, alongMm, stretchMm),
    section: sectionPicture(subject, alongMm),
    caption: `Straightened, with the section at the ${place}, ${withUnit(alongMm, 'mm')} from the start`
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
