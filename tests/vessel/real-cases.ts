// The two-click cases on real angiograms, judged as their README says.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readScan } from '../../src/main/io/scans/read-scan'
import type { Route } from '../../src/shared/protocol/route'
import { seededRandom } from '../../src/shared/random'
import { nearestOnCurve, resample } from '../../src/shared/volume/curve'
import { contains, nearestVoxel, toIndex, toOffset, toPatient, type PointLps } from '../../src/shared/volume/grid'
import { add, distance, type Vec3 } from '../../src/shared/volume/vec3'
import type { Range, Volume } from '../../src/shared/volume/volume'
import { requestFor, tracerFor } from './tracing'

type Ball = [x: number, y: number, z: number, radiusMm: number]

export interface RealCase {
  id: string
  scan: string
  from: Vec3
  to: Vec3
  check: { through?: Ball[]; avoid?: Ball[]; mask?: string; slack_mm?: number; min_inside?: number; length_mm?: Range }
  measures?: Record<string, Range>
}

export const VERDICTS = ['right', 'falsely warned', 'mismeasured', 'wrong, warned', 'wrong, silent'] as const
export type Verdict = (typeof VERDICTS)[number]

export const readCases = (folder: string): RealCase[] => JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8'))

const scans = new Map<string, ReturnType<typeof readScan>>()

/** Each file is read once. */
export function scanAt(path: string): ReturnType<typeof readScan> {
  if (!scans.has(path)) scans.set(path, readScan([path]))
  return scans.get(path)!
}

/** The case's ends, each moved by a voxel along a seeded axis. */
export function movedEnds({ from, to }: RealCase, { grid }: Volume, seed: number): Vec3[] {
  const random = seededRandom(seed + from[0] + 7 * to[0] + 31 * to[1])
  return [from, to].map((end) => {
    const [axis, way] = [Math.floor(3 * random()), random() < 0.5 ? -1 : 1]
    const moved = add(end, [axis === 0 ? way : 0, axis === 1 ? way : 0, axis === 2 ? way : 0])
    return contains(grid.size, moved) ? moved : end
  })
}

export function isNearMask({ grid, voxels }: Volume, point: PointLps, slackMm: number): boolean {
  const middle = nearestVoxel(toIndex(grid, point))
  const [ri, rj, rk] = grid.spacingMm.map((mm) => Math.ceil(slackMm / mm))
  for (let k = -rk; k <= rk; k++) {
    for (let j = -rj; j <= rj; j++) {
      for (let i = -ri; i <= ri; i++) {
        const voxel = add(middle, [i, j, k])
        if (!contains(grid.size, voxel) || voxels[toOffset(grid.size, voxel)] === 0) continue
        if ((i === 0 && j === 0 && k === 0) || distance(toPatient(grid, voxel), point) <= slackMm) return true
      }
    }
  }
  return false
}

async function courseFaults({ points, lengthMm }: Route, { check }: RealCase, folder: string): Promise<string[]> {
  const gapTo = ([x, y, z]: Ball): number => nearestOnCurve(points, [x, y, z]).distanceMm
  const faults = [
    ...(check.through ?? []).flatMap((ball, n) =>
      gapTo(ball) > ball[3] ? [`#${n} missed by ${gapTo(ball).toFixed(0)} mm`] : []
    ),
    ...(check.avoid ?? []).flatMap((ball, n) => (gapTo(ball) < ball[3] ? [`enters sphere ${n}`] : []))
  ]
  if (check.length_mm && (lengthMm < check.length_mm[0] || lengthMm > check.length_mm[1]))
    faults.push(`${lengthMm} mm long`)
  if (!check.mask) return faults
  const { volume } = await scanAt(join(folder, check.mask))
  const dense = resample(points, 0.25)
  const inside = dense.filter((point) => isNearMask(volume, point, check.slack_mm!)).length / dense.length
  return inside < check.min_inside! ? [...faults, `${(100 * inside).toFixed(0)}% inside`] : faults
}

function measureFaults(route: Route, { measures = {} }: RealCase, isSwapped: boolean): string[] {
  const first = route.stations.flatMap(({ alongMm, section }) =>
    section && (isSwapped ? route.lengthMm - alongMm : alongMm) <= 40 ? [section.equivalentDiameterMm] : []
  )
  const values: Record<string, unknown> = {
    ...route,
    first40MeanDiameterMm: first.reduce((a, b) => a + b, 0) / first.length
  }
  return Object.entries(measures).flatMap(([name, [low, high]]) => {
    const value = Number(values[name] ?? NaN)
    return value >= low && value <= high ? [] : [`${name} ${value.toFixed(1)} not in ${low} to ${high}`]
  })
}

export async function judge(
  route: Route,
  real: RealCase,
  folder: string,
  isSwapped = false
): Promise<{ verdict: Verdict; faults: string[] }> {
  const isWarned = route.doubts.length > 0
  const offCourse = await courseFaults(route, real, folder)
  if (offCourse.length > 0) return { verdict: isWarned ? 'wrong, warned' : 'wrong, silent', faults: offCourse }
  const faults = measureFaults(route, real, isSwapped)
  return { verdict: faults.length > 0 ? 'mismeasured' : isWarned ? 'falsely warned' : 'right', faults }
}

/** Traces and judges a case. With a `seed`, its ends are swapped and moved by a voxel. */
export async function traceCase(real: RealCase, folder: string, seed?: number) {
  const scan = await scanAt(join(folder, real.scan))
  const ends = seed === undefined ? [real.from, real.to] : movedEnds(real, scan.volume, seed).reverse()
  const [from, to] = ends.map((end) => toPatient(scan.volume.grid, end))
  const startedAt = performance.now()
  const [route] = tracerFor(scan).trace(requestFor(from, [to])).routes
  const seconds = (performance.now() - startedAt) / 1000
  return { route, seconds, ...(await judge(route, real, folder, seed !== undefined)) }
}
