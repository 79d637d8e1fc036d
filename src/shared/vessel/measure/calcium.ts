import { runsOf } from '../../statistics'
import type { Lumen } from '../learn/lumen'
import { rayIn, type Plane } from '../learn/plane'
import type { Sampler } from '../learn/sampler'
import { ANGLES, SECTION_RAYS } from './section'

/** Calcium is brighter than the lumen's ceiling, and than this. */
const LEAST_HU = 250
/** The wall is read in steps of this length. Calcium begins within so many of them from the lumen's edge. */
const STEP_MM = 0.625
const WALL_STEPS = 4
/** No plaque reaches this many steps out. What does is bone, or a vein that still holds undiluted contrast agent. */
const FAR_STEPS = 12
/** Where a plaque or a stent touches such a thing, it is told by being no thicker than this over so many rays. */
const THIN = { steps: 6, rays: 5 }
/** A bone's cortex is thin too, but behind it, at all these depths, lies marrow that is brighter than this. */
const MARROW_MM = [6, 8, 10]
const MARROW_HU = 120

/** How far round an outline the wall is calcified. */
export function calciumArcDeg(sampler: Sampler, plane: Plane, lumen: Lumen, radiiMm: readonly number[]): number {
  const least = Math.max(lumen.range?.[1] ?? lumen.ceiling, sampler.water + LEAST_HU)
  const origin = sampler.toIndex(plane.centre)
  const rays = ANGLES.map((angle) => rayIn(sampler, plane, origin, angle))
  const valueAt = (ray: number, depthMm: number): number => sampler.along(rays[ray], radiiMm[ray] + depthMm)
  const brightOn = (ray: number, steps: number): boolean[] =>
    Array.from({ length: steps + 1 }, (_, step) => valueAt(ray, step * STEP_MM) > least)
  const starts = rays.map((_, ray) => brightOn(ray, WALL_STEPS).indexOf(true))
  if (starts.every((step) => step < 0)) return 0

  const bright = rays.map((_, ray) => brightOn(ray, FAR_STEPS))
  const foreign = joinedToFar(bright)
  const thin = starts.map((step, ray) => step >= 0 && bright[ray].slice(step, THIN.steps + 1).includes(false))
  const lining = runsOf([...thin, ...thin]).filter(([first, last]) => last - first + 1 >= THIN.rays)
  const isLining = (ray: number): boolean =>
    lining.some(([first, last]) => [ray, ray + SECTION_RAYS].some((n) => n >= first && n <= last))
  const calcified = starts.filter(
    (step, ray) =>
      step >= 0 &&
      (!foreign[ray][step] || isLining(ray)) &&
      MARROW_MM.some((mm) => valueAt(ray, mm) < sampler.water + MARROW_HU)
  )
  return (360 * calcified.length) / SECTION_RAYS
}

/** The bright places, by ray and step, that hang together with one at the last step. */
function joinedToFar(bright: readonly boolean[][]): boolean[][] {
  const joined = bright.map((steps) => steps.map(() => false))
  const open = bright.map((_, ray) => [ray, FAR_STEPS])
  for (let place = open.pop(); place; place = open.pop()) {
    const [ray, step] = [(place[0] + SECTION_RAYS) % SECTION_RAYS, place[1]]
    if (!bright[ray][step] || joined[ray][step]) continue
    joined[ray][step] = true
    open.push([ray - 1, step], [ray + 1, step], [ray, step - 1], [ray, step + 1])
  }
  return joined
}
