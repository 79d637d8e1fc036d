import { stretchOn } from '../../shared/planning/plan'
import type { FileRef } from '../../shared/protocol/files'
import type { SaveRequest } from '../../shared/protocol/host'
import type { JobInput } from '../../shared/protocol/jobs'
import type { RouteRequest } from '../../shared/protocol/route'
import { host, saveBlob } from '../api/host'
import { runJob, type JobOptions } from '../api/jobs'
import { settingsSummary } from '../panels/settings/methods'
import { buildReport } from '../report/report'
import { useActivityStore } from '../stores/activity'
import { useAnalysisStore } from '../stores/analysis'
import { useDistanceStore } from '../stores/distance'
import { useRoutesStore, type TracedRoute } from '../stores/routes'
import { useViewStore } from '../stores/view'
import { useWorkStore } from '../stores/work'
import { VIEW_TITLES, type ViewId } from '../views/geometry/planes'
import { figure } from '../work/wording'

export interface ExportFormat {
  title: string
  extension: string
  /** For a picture. */
  viewId?: ViewId
}

type Save = (request: SaveRequest, format: ExportFormat, options: JobOptions) => Promise<FileRef | null>

/** One thing that can be exported. */
export interface Export {
  /** It names the file. The scan's name is never used, as it may be a patient's. */
  id: string
  title: string
  formats: ExportFormat[]
  /** What the file holds or, without `save`, what is still needed. */
  detail: string
  save?: Save
}

const VOLUME_FORMATS = [
  { title: 'NIfTI (.nii.gz)', extension: 'nii.gz' },
  { title: 'NIfTI (.nii)', extension: 'nii' },
  { title: 'NRRD', extension: 'nrrd' },
  { title: 'MetaImage (.mha)', extension: 'mha' }
]
const ROUTE_FORMATS = [
  { title: 'CSV', extension: 'csv' },
  { title: 'JSON', extension: 'json' },
  { title: 'VTK (.vtp)', extension: 'vtp' },
  { title: 'Slicer markups', extension: 'mrk.json' }
]

function byJob(write: (target: FileRef, options: JobOptions) => Promise<{ notices: readonly string[] }>): Save {
  return (request, _format, options) =>
    host.save(request, async (target) => {
      const { notices } = await write(target, options)
      if (notices.length > 0) useActivityStore().tell('warning', `About ${target.name}`, notices.join(' '))
    })
}

/** An export that has what it needs, or else says what that is. */
function offer<T>(
  kind: Pick<Export, 'id' | 'title' | 'formats'>,
  input: T | null | false,
  need: string,
  ready: (input: T) => Pick<Export, 'detail' | 'save'>
): Export {
  return { ...kind, ...(input ? ready(input) : { detail: need }) }
}

export function routeExports(scanId: string): Export[] {
  const { traced, active, tracing } = useRoutesStore()
  const need = tracing ? 'Wait until the routes are traced.' : 'Trace a route first.'
  const { start, ends, noGo, routeSettings: settings } = useWorkStore().work
  const tracedBy = (some: readonly TracedRoute[]): RouteRequest => ({
    from: start ?? some[0].route.points[0],
    ends: some.map(({ end: { to, via } }) => ({ to, via })),
    noGo,
    settings
  })
  const routes = traced.map(({ end, route }) => ({
    name: end.name,
    colour: end.colour,
    route,
    stretchMm: stretchOn(route, end) ?? undefined
  }))
  const untraced = ends.length > routes.length ? ' Ends without a route are left out.' : ''
  return [
    offer({ id: 'routes', title: 'Routes', formats: ROUTE_FORMATS }, !tracing && routes.length > 0, need, () => ({
      detail: `Every route’s points and measures, in LPS mm.${untraced}`,
      save: byJob((target, options) =>
        runJob('exportRoutes', { scanId, target, routes, tracedBy: tracedBy(traced) }, options)
      )
    })),
    offer(
      { id: 'route-report', title: 'Report', formats: [{ title: 'Page (.html)', extension: 'html' }] },
      !tracing && active,
      need,
      () => ({
        detail: 'Pictures and measures, to print from a browser.',
        save: async (request) => saveBlob(request, await buildReport())
      })
    ),
    offer(
      { id: 'straightened', title: 'Straightened volume', formats: VOLUME_FORMATS },
      !tracing && active,
      need,
      ({ end, route }) => ({
        detail: `The scan along “${end.name}”.`,
        save: byJob((target, options) =>
          runJob(
            'exportStraightened',
            { scanId, target, route, turnDeg: useAnalysisStore().turnDeg, tracedBy: tracedBy([{ end, route }]) },
            options
          )
        )
      })
    )
  ]
}

export function distanceExports(scanId: string): Export[] {
  const { request, hasSeeds, map, front } = useDistanceStore()
  const { fromBackground, distanceSettings } = useWorkStore().work
  const from = fromBackground ? 'the background' : hasSeeds ? 'the seeds' : 'the routes’ start'
  const volume = (id: string, title: string) => ({ id, title, formats: VOLUME_FORMATS })
  const job = (input: Pick<JobInput<'exportDistance'>, 'distance' | 'what'>): Save =>
    byJob((target, options) => runJob('exportDistance', { scanId, target, ...input }, options))
  return [
    offer(volume('distance', 'Distance volume'), request, 'Place a seed or a start first.', (distance) => ({
      detail: `${settingsSummary(distanceSettings)}, from ${from}, on the scan’s grid. Unreached voxels hold −1.`,
      save: job({ distance, what: 'distances' })
    })),
    offer(
      volume('labels', 'Nearest-seed labels'),
      !!request?.wantLabels && request,
      'Make two seed groups or more first.',
      (distance) => ({
        detail: 'The number of the nearest group, from 1 in the order of the list.',
        save: job({ distance, what: 'labels' })
      })
    ),
    offer(volume('mask', 'Dilation mask'), !!map && request, 'Choose a front under Distance first.', (distance) => ({
      detail: `1 where the distance is at most ${figure(front)}, and 0 elsewhere.`,
      save: job({ distance, what: { front } })
    }))
  ]
}

export function pictureExport(): Export {
  const view = useViewStore()
  return {
    id: 'picture',
    title: 'Picture',
    formats: view.viewIds.map((viewId) => ({ title: `${VIEW_TITLES[viewId]} (.png)`, extension: 'png', viewId })),
    detail: 'One view, with all that is drawn in it.',
    save: async (request, { viewId = 'axial' }) => saveBlob(request, await view.capture(viewId))
  }
}

export async function runExport({ id, title, save }: Export, format: ExportFormat): Promise<void> {
  if (!save) return
  const activity = useActivityStore()
  const request = {
    title: `Export: ${title}`,
    name: `${format.viewId ?? id}.${format.extension}`,
    filters: [{ name: format.title, extensions: [format.extension] }]
  }
  const file = await activity.run(`Exporting the ${title.toLowerCase()}`, (options) => save(request, format, options))
  if (file) activity.tell('success', `Exported ${file.name}`)
}
