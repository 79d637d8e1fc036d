import { existsSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import type { CaseFile } from '../../../shared/protocol/case'

type Place = Exclude<CaseFile['scan']['place'], 'sample'>

/** How a case at `casePath` records where its scan is. */
export function describePlace(casePath: string, scanPaths: readonly string[]): Place {
  return scanPaths.map((absolute) => ({
    absolute,
    relative: relative(dirname(casePath), absolute).split(sep).join('/')
  }))
}

/** Looks beside the case first, as a case and its scan are often moved together. Undefined if the scan is gone. */
export function findPlace(casePath: string, place: Place): string[] | undefined {
  const beside = place.map((entry) => resolve(dirname(casePath), entry.relative))
  const asItWas = place.map((entry) => entry.absolute)
  return [beside, asItWas].find((paths) => paths.length > 0 && paths.every((path) => existsSync(path)))
}
