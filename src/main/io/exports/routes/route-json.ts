import { isTree, type Results } from '../../../../shared/results/results'
import { rounded } from '../../../../shared/results/table'

/** All the results, as a .json file and `--json` hold them. A tree has `branches` in place of `routes`. */
export function routesDocument(results: Results): object {
  const { id, provenance, routes, rulers = [], angles = [], notices } = results
  return {
    coordinateSystem: 'LPS',
    units: 'mm',
    id: id || undefined,
    provenance,
    [isTree(results) ? 'branches' : 'routes']: routes.map(({ points, stations, ...measures }) => ({
      ...measures,
      points,
      stations: JSON.parse(JSON.stringify(stations, (_, item) => (typeof item === 'number' ? rounded(item) : item)))
    })),
    rulers,
    angles,
    notices
  }
}

export function routesJson(results: Results): string {
  return `${JSON.stringify(routesDocument(results))}\n`
}
