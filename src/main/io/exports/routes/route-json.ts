import { rounded, type NamedRoute } from './named-route'

/** Routes with all their measures, as a .json file and `greyway route --json` hold them. */
export function routesDocument(routes: readonly NamedRoute[], provenance: string): object {
  return {
    coordinateSystem: 'LPS',
    units: 'mm',
    provenance,
    routes: routes.map(({ name, colour, route: { points, stations, ...measures }, stretch }) => ({
      name,
      colour,
      ...measures,
      stretch,
      points,
      stations: JSON.parse(JSON.stringify(stations, (_, item) => (typeof item === 'number' ? rounded(item) : item)))
    }))
  }
}

export function routesJson(routes: readonly NamedRoute[], provenance: string): string {
  return `${JSON.stringify(routesDocument(routes, provenance))}\n`
}
