import { InputError } from '../errors'
import type { MeasuredWork } from '../protocol/job-kinds/export'
import { MEASURED_BY, routeProvenance, treeProvenance } from '../text/route-method'
import { namedBranches, namedRoute, type Results } from './results'

/** The results of what the user did in the window. */
export function resultsOfWork({ caseId: id, routes, tracedBy, calipers, tree, notices = [] }: MeasuredWork): Results {
  if (tree) return { id, provenance: treeProvenance(tree), routes: namedBranches(tree), ...calipers, notices }
  if (routes.length + (calipers?.rulers.length ?? 0) + (calipers?.angles.length ?? 0) === 0) {
    throw new InputError('Nothing has been measured yet. Trace a route first.')
  }
  const named = routes.map(({ route, plan, stretchMm, ...names }) => namedRoute(route, names, { stretchMm, ...plan }))
  return {
    id,
    provenance: tracedBy ? routeProvenance(tracedBy) : MEASURED_BY,
    routes: named.map(({ route }) => route),
    ...calipers,
    notices: [...named.flatMap((route) => route.notices), ...notices]
  }
}
