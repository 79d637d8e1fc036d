import type { Results } from '../../../../shared/results/results'
import type { PendingFile } from '../../files/atomic-write'
import { extensionOf, textFile } from '../named-file'
import { routesCsv } from './route-csv'
import { routesJson } from './route-json'
import { routesMarkups } from './route-markups'
import { routesVtp } from './route-vtp'

/** The first extension that matches is taken, so `.mrk.json` stands before `.json`. */
const FORMATS: Record<string, (results: Results) => string> = {
  '.mrk.json': routesMarkups,
  '.json': routesJson,
  '.csv': routesCsv,
  '.vtp': routesVtp
}

export const ROUTE_EXTENSIONS = Object.keys(FORMATS)

export const checkRoutesName = (path: string): string => extensionOf(path, 'routes', ROUTE_EXTENSIONS)

/** Routes or a tree in LPS mm, for `writeAtomically`, in the format that the extension names. */
export function routeFile(path: string, results: Results): PendingFile {
  return textFile(path, FORMATS[checkRoutesName(path)](results))
}
