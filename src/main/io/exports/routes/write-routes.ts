import { writeFile } from 'node:fs/promises'
import { basename } from 'node:path'
import { InputError } from '../../../../shared/errors'
import type { PendingFile } from '../../files/atomic-write'
import type { NamedRoute } from './named-route'
import { routesCsv } from './route-csv'
import { routesJson } from './route-json'
import { routesMarkups } from './route-markups'
import { routesVtp } from './route-vtp'

type Format = (routes: readonly NamedRoute[], provenance: string) => string

/** The first extension that matches is taken, so `.mrk.json` stands before `.json`. */
const FORMATS: Record<string, Format> = {
  '.mrk.json': routesMarkups,
  '.json': routesJson,
  '.csv': routesCsv,
  '.vtp': routesVtp
}

export const ROUTE_EXTENSIONS = Object.keys(FORMATS)

/** The format that a file's name asks for. Call it before long work, too, to fail early. */
export function routeFormatOf(path: string): Format {
  const extension = ROUTE_EXTENSIONS.find((ending) => path.toLowerCase().endsWith(ending))
  if (extension) return FORMATS[extension]
  throw new InputError(`Cannot write routes to ${basename(path)}. End its name in ${ROUTE_EXTENSIONS.join(', ')}.`)
}

/** Routes in LPS mm, for `writeAtomically`. `provenance` says how they were made, and must name no patient. */
export function routeFile(path: string, routes: readonly NamedRoute[], provenance: string): PendingFile {
  const format = routeFormatOf(path)
  return { path, write: (temporaryPath) => writeFile(temporaryPath, format(routes, provenance)) }
}
