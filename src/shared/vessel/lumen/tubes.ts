import { InputError } from '../../errors'
import type { Route, Station } from '../../protocol/route'
import { median, runsOf } from '../../statistics'
import type { PointLps } from '../../volume/grid'
import type { Vec3 } from '../../volume/vec3'
import { isOutsideLumen } from '../measure/stretch'

/** Outlines are evened over this far each way: a median takes out stray rays, and then a mean the steps. */
const EVEN_MM = 1.5
/** In a fork's mouth an outline may run on down the other vessel. It is held to this many times the calibre around. */
const FORK_FLARE = 1.5
/** Less than this without an outline is usual at a scan's edge, and not worth a notice. */
const TOLD_BRIDGE_MM = 5

/** The lumen's edge about one point of a route, on rays that turn from `normal` towards tangent x normal. */
export interface Ring {
  readonly centre: PointLps
  readonly tangent: Vec3
  readonly normal: Vec3
  readonly alongMm: number
  readonly radiiMm: readonly number[]
}

/** An unbroken piece of lumen. */
export type Tube = readonly Ring[]

export interface LumenShape {
  readonly tubes: readonly Tube[]
  readonly notices: readonly string[]
}

/** The lumen of routes as their sections outline it, so that a mask or a surface agrees with the measures. */
export function lumenShape(routes: readonly Route[]): LumenShape {
  const tubes: Tube[] = []
  let [bridgedMm, leftOutMm] = [0, 0]
  for (const route of routes) {
    const { points, stations, lengthMm } = route
    const stepMm = lengthMm / Math.max(stations.length - 1, 1)
    leftOutMm += lengthMm
    for (const [first, last] of runsOf(stations.map(({ alongMm }) => !isOutsideLumen(route, alongMm)))) {
      const piece = stations.slice(first, last + 1)
      if (piece.length < 2 || !piece.some(({ section }) => section)) continue
      const outlines = evened(bridged(piece), Math.round(EVEN_MM / stepMm))
      tubes.push(piece.map((station, n) => ({ ...station, centre: points[first + n], radiiMm: outlines[n] })))
      bridgedMm += stepMm * piece.filter(({ section, atFork }) => !section && !atFork).length
      leftOutMm -= piece[piece.length - 1].alongMm - piece[0].alongMm
    }
  }
  if (tubes.length === 0) {
    throw new InputError('No lumen could be outlined, so there is no mask or surface. Put the points in a vessel.')
  }
  const doubtedMm = routes.reduce((sum, route) => sum + route.doubtedMm, 0)
  const told = (mm: number, leastMm: number, rest: string): string[] =>
    mm >= leastMm ? [`Over ${mm.toFixed(0)} mm ${rest}`] : []
  const notices = [
    ...told(leftOutMm, 1, 'no lumen was found. The mask and the surface have a gap there.'),
    ...told(bridgedMm, TOLD_BRIDGE_MM, 'the wall was not seen. The mask and the surface are interpolated there.'),
    ...told(doubtedMm, 1, 'the course is in doubt. The mask and the surface follow it all the same.')
  ]
  return { tubes, notices }
}

/** An outline for every station. One that is missing or at a fork is made from the nearest plain ones. */
function bridged(stations: readonly Station[]): number[][] {
  const outlined = stations.flatMap(({ section, ...station }) => (section ? [{ ...station, ...section }] : []))
  const plain = outlined.some(({ atFork }) => !atFork) ? outlined.filter(({ atFork }) => !atFork) : outlined
  let next = 0
  return stations.map(({ alongMm, section }) => {
    while (next < plain.length && plain[next].alongMm < alongMm) next++
    const [before, after] = [plain[Math.max(next - 1, 0)], plain[Math.min(next, plain.length - 1)]]
    if (after.alongMm === alongMm) return after.outlineMm
    const share = before === after ? 0 : (alongMm - before.alongMm) / (after.alongMm - before.alongMm)
    const between = before.outlineMm.map((mm, ray) => mm + share * (after.outlineMm[ray] - mm))
    return section ? section.outlineMm.map((mm, ray) => Math.min(mm, FORK_FLARE * between[ray])) : between
  })
}

function evened(outlines: readonly number[][], reach: number): number[][] {
  const filtered = (rows: readonly number[][], average: (values: number[]) => number): number[][] =>
    rows.map((row, n) => {
      const near = rows.slice(Math.max(n - reach, 0), n + reach + 1)
      return row.map((_, ray) => average(near.map((other) => other[ray])))
    })
  return filtered(filtered(outlines, median), (values) => values.reduce((a, b) => a + b) / values.length)
}

export function meanRadiusMm({ radiiMm }: Ring): number {
  return radiiMm.reduce((a, b) => a + b) / radiiMm.length
}
