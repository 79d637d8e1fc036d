import { basename, dirname, posix, relative, sep, win32 } from 'node:path'
import type { CaseScan } from '../../../shared/protocol/case'
import type { ScanAddress } from '../../../shared/protocol/files'
import { isGone } from './reach'

type Place = Exclude<CaseScan['place'], 'sample'>

/** Paths at which a case's scan may lie. Those on a `share` have not been looked at. */
export interface Lead {
  readonly paths: readonly string[]
  readonly share?: string
}

/** How a case records where its scan is. Where a download will lie is not known, so it expects the scan beside it. */
export function describePlace(scanPaths: readonly string[], casePath?: string): Place {
  return scanPaths.map((absolute) => ({
    absolute,
    relative: casePath ? relative(dirname(casePath), absolute).split(sep).join('/') : basename(absolute)
  }))
}

/** What the user knows a case's scan by. */
export function addressOf({ name, place }: Pick<CaseScan, 'name' | 'place'>): ScanAddress | null {
  return place === 'sample' ? null : { name, folder: place.length > 0 ? dirname(place[0].absolute) : null }
}

/**
 * Where to look for a case's scan: beside the case first, as the two are often moved together, and then where it was.
 * A case may come from anyone, and Windows logs in to whatever host a path names. So a path that is neither on a drive
 * nor on the case's own share is left untouched, for the user to allow.
 */
export async function findLeads(casePath: string, place: Place): Promise<Lead[]> {
  if (place.length === 0) return []
  const system = process.platform === 'win32' ? win32 : posix
  const rootOf = (path: string): string => system.parse(path).root
  const isForeign = (root: string): boolean =>
    !/^(\/|[a-z]:\\)$/i.test(root) && root.toLowerCase() !== rootOf(casePath).toLowerCase()
  const [beside, asItWas] = (['relative', 'absolute'] as const).map((kind) =>
    place.map((entry) => system.resolve(system.dirname(casePath), entry[kind]))
  )
  const leads: Lead[] = []
  for (const paths of beside.join() === asItWas.join() ? [beside] : [beside, asItWas]) {
    const foreign = new Set(paths.filter((path) => isForeign(rootOf(path))).map((path) => system.dirname(path)))
    if (foreign.size > 0) leads.push({ paths, share: [...foreign].join(', ') })
    else if (!(await Promise.all(paths.map(isGone))).includes(true)) leads.push({ paths })
  }
  return leads
}
