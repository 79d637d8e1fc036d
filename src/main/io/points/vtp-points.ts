import { InputError } from '../../../shared/errors'
import type { WrittenPoints } from './written-points'

/** The numbers of the array of that name, if it is written as text. */
function arrayNamed(source: string, name: string): number[] | undefined {
  const values = new RegExp(`Name="${name}"[^<>]* format="ascii">([^<]*)</`).exec(source)?.[1]
  return values?.split(/\s+/).filter(Boolean).map(Number)
}

/** VTK writes strings as character codes, each string ending in 0. */
function stringsNamed(source: string, name: string): string[] {
  return new TextDecoder().decode(Uint8Array.from(arrayNamed(source, name) ?? [])).split('\0')
}

/** The points of routes as Greyway writes them in VTP. */
export function vtpPoints(source: string): WrittenPoints {
  const [values, ends] = [arrayNamed(source, 'Points'), arrayNamed(source, 'offsets')]
  if (stringsNamed(source, 'SPACE')[0] !== 'LPS' || !values || !ends) {
    throw new InputError("it is XML, but not a route in Greyway's own VTP. Save its points as CSV or .mrk.json.")
  }
  if (values.length !== 3 * ends[ends.length - 1] || !values.every(Number.isFinite)) {
    throw new InputError('its list of points is damaged. Export the route again.')
  }
  const names = stringsNamed(source, 'RouteNames')
  const points = Array.from({ length: values.length / 3 }, (_, n) => ({
    coordinates: values.slice(3 * n, 3 * n + 3),
    label: names[ends.findIndex((end) => n < end)] ?? '',
    where: `point ${n + 1}`,
    stated: 'lps' as const
  }))
  return { points, authoritative: true, notices: [] }
}
