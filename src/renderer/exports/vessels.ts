import type { MeasuredWork } from '../../shared/protocol/job-kinds/export'
import { saveBlob } from '../api/host'
import { runJob } from '../api/jobs'
import { useAnalysisStore } from '../stores/analysis'
import { useRoutesStore } from '../stores/routes'
import { useWorkStore } from '../stores/work'
import { byJob, offer, VOLUME_FORMATS, type Export, type Save } from './export'
import { tracedBy, type Measured } from './measured'
import { buildReport } from './report'

const CSV = { title: 'CSV', extension: 'csv' }
const JSON_FILE = { title: 'JSON', extension: 'json' }
const VTP = { title: 'VTK (.vtp)', extension: 'vtp' }
const MARKUPS = { title: 'Slicer markups', extension: 'mrk.json' }
const SURFACE_FORMATS = [{ title: 'STL', extension: 'stl' }, VTP, { title: 'OBJ', extension: 'obj' }]
const PAGE = { title: 'Page (.html)', extension: 'html' }

type MeasuredJob = 'exportRoutes' | 'exportTable' | 'exportLumenMask' | 'exportSurface'

/** The exports of the routes, the calipers and the tree. */
export function vesselExports(scanId: string, { routes, tree, need }: Measured): Export[] {
  const job = (kind: MeasuredJob, work: MeasuredWork): Save =>
    byJob((target, options) => runJob(kind, { scanId, target, ...work }, options), work.notices)
  const hasRoutes = !!routes?.routes.length
  const untraced = routes && useWorkStore().work.ends.length > routes.routes.length
  // As in the 3D view, the tree's lumen takes the place of the routes'.
  const lumen = tree ?? (hasRoutes && routes)
  const [prefix, whose] = tree ? ['tree-', 'Of the tree; hide it to get the routes’.'] : ['', 'Of the routes.']
  const active = hasRoutes && useRoutesStore().active

  return [
    offer({ id: 'report', title: 'Report', formats: [PAGE] }, routes ?? tree, need, (work) => ({
      detail: 'Pictures and all that was measured, to print from a browser.',
      save: (request) => saveBlob(request, buildReport(work))
    })),
    offer({ id: 'table', title: 'Table', formats: [CSV] }, routes ?? tree, need, (work) => ({
      detail: `A row for each ${routes ? 'route, stretch, landmark, ruler and angle' : 'branch'}.`,
      save: job('exportTable', work)
    })),
    offer(
      {
        id: 'routes',
        title: 'Routes',
        formats: routes && !hasRoutes ? [JSON_FILE, MARKUPS] : [CSV, JSON_FILE, VTP, MARKUPS]
      },
      routes,
      need,
      (work) => ({
        detail: hasRoutes
          ? `Every route’s points and measures, in LPS mm.${untraced ? ' Ends without a route are left out.' : ''}`
          : 'The rulers and angles, in LPS mm.',
        save: job('exportRoutes', work)
      })
    ),
    ...(tree
      ? [
          {
            id: 'tree',
            title: 'Tree',
            formats: [JSON_FILE, CSV, VTP, MARKUPS],
            detail: 'Every branch that was not cut off, in LPS mm.',
            save: job('exportRoutes', tree)
          }
        ]
      : []),
    offer({ id: `${prefix}lumen-mask`, title: 'Lumen mask', formats: VOLUME_FORMATS }, lumen, need, (work) => ({
      detail: `1 inside, on the scan’s grid. ${whose}`,
      save: job('exportLumenMask', work)
    })),
    offer({ id: `${prefix}lumen`, title: 'Lumen surface', formats: SURFACE_FORMATS }, lumen, need, (work) => ({
      detail: `Closed, in LPS mm. ${whose}`,
      save: job('exportSurface', work)
    })),
    offer(
      {
        id: 'straightened',
        title: 'Straightened volume',
        formats: VOLUME_FORMATS.map((format) => ({ ...format, what: `straightened ${active ? active.end.name : ''}` }))
      },
      active,
      need,
      (traced) => ({
        detail: `The scan along “${traced.end.name}”.`,
        save: byJob((target, options) => {
          const along = { route: traced.route, turnDeg: useAnalysisStore().turnDeg, tracedBy: tracedBy([traced]) }
          return runJob('exportStraightened', { scanId, target, caseId: routes?.caseId, ...along }, options)
        })
      })
    )
  ]
}
