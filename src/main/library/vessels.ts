import { withAskedStretches } from '../../shared/results/asked-stretches'
import { namedBranches, type NamedBranch, type NamedRoute } from '../../shared/results/results'
import { routeProvenance, treeProvenance } from '../../shared/text/route-method'
import { placeInPatient } from '../../shared/volume/locate'
import type { Vec3 } from '../../shared/volume/vec3'
import { traceRoutes, traceTree } from '../engine/vessels'
import type * as Api from './api'
import { maskOn } from './mask'
import { autoOptionsSchema, checked, greysSchema, routeOptionsSchema, treeOptionsSchema } from './options'

type None<Fields extends never> = Fields
/** This compiles only while api.d.ts declares every field that the JSON has. */
export type UndeclaredFields = None<
  | Exclude<keyof NamedRoute, keyof Api.Route>
  | Exclude<keyof NamedBranch, keyof Api.Branch>
  | Exclude<keyof NamedRoute['stations'][number], keyof Api.Station>
>

export const route: typeof Api.route = async (scan, options) => {
  const { grid, voxels, modality, unoriented, files } = checked(greysSchema, scan, 'volume')
  const { from, to, via, id, noGo, stretches, sheath, space, mask, segment, onProgress, ...settings } =
    routeOptions(options)
  const place = (point: Vec3) => placeInPatient(grid, point, space)
  const wish = {
    points: from && { from: place(from), ends: to.map((end) => ({ to: place(end), via: via.map(place) })) },
    noGo: noGo.map(({ centre, radiusMm }) => ({ centre: place(centre), radiusMm })),
    settings
  }
  const within = await maskOn(grid, mask, segment)
  const searched = { volume: { grid, voxels }, modality, unoriented, mask: within.mask }
  const traced = traceRoutes(searched, wish, { progress: onProgress })
  const { routes, notices } = withAskedStretches(traced.routes, { names: traced.names, stretches, sheath })
  return {
    ...(id && { id }),
    routes,
    provenance: routeProvenance(traced.request, mask !== undefined),
    notices: [...within.notices, ...traced.notices, ...notices],
    files: [...files, ...within.files]
  }
}

function routeOptions(options: Api.RouteOptions | Api.AutoOptions) {
  const isAuto = 'auto' in Object(options)
  if (!isAuto) return checked(routeOptionsSchema, options, 'options of route')
  return { ...checked(autoOptionsSchema, options, 'options of route with auto'), from: undefined, to: [], via: [] }
}

export const tree: typeof Api.tree = async (scan, options = {}) => {
  const { grid, voxels, modality, unoriented, files } = checked(greysSchema, scan, 'volume')
  const { id, from, space, onProgress, ...settings } = checked(treeOptionsSchema, options, 'options of tree')
  const request = { ...settings, from: from && placeInPatient(grid, from, space) }
  const grown = traceTree({ volume: { grid, voxels }, modality, unoriented }, request, { progress: onProgress })
  return {
    ...(id && { id }),
    ...grown,
    branches: namedBranches(grown),
    provenance: treeProvenance({ ...settings, from: grown.from }),
    files
  }
}
