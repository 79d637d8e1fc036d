import { SECTION_RAYS } from '../../shared/vessel/measure/section'

/** A point in a section, in mm from the route: along the station's normal, and along tangent x normal. */
export type InSection = readonly [x: number, y: number]

/** The old outline is bent to meet a stroke over so many rays beyond its ends, or a short stroke would make a spike. */
const BLEND_RAYS = 3
/** The outline keeps the route inside it. */
const LEAST_RADIUS_MM = 0.2

const rayOf = ([x, y]: InSection): number => (Math.atan2(y, x) / (2 * Math.PI)) * SECTION_RAYS
const wrapped = (ray: number): number => ((ray % SECTION_RAYS) + SECTION_RAYS) % SECTION_RAYS
const radiusOf = (point: InSection): number => Math.max(Math.hypot(...point), LEAST_RADIUS_MM)

/** An outline after a stroke along the wall. Without an old one, the stroke bends a circle through its first point. */
export function redrawn(oldMm: readonly number[] | undefined, stroke: readonly InSection[]): number[] {
  const before = oldMm ?? new Array<number>(SECTION_RAYS).fill(radiusOf(stroke[0]))
  const drawn = new Map<number, number>()
  stroke.forEach((point, n) => {
    const previous = stroke[Math.max(n - 1, 0)]
    const from = rayOf(previous)
    const turn = wrapped(rayOf(point) - from + SECTION_RAYS / 2) - SECTION_RAYS / 2
    for (let ray = Math.ceil(Math.min(from, from + turn)); ray < Math.max(from, from + turn); ray++) {
      drawn.set(wrapped(ray), radiusOf(previous) + ((ray - from) / turn) * (radiusOf(point) - radiusOf(previous)))
    }
  })
  // A click, or a pull straight outwards, crosses no ray.
  const tip = stroke[stroke.length - 1]
  drawn.set(wrapped(Math.round(rayOf(tip))), radiusOf(tip))

  return before.map((mm, ray) => {
    let [weights, shiftMm] = [0, 0]
    for (const side of [-1, 1]) {
      const away = Array.from({ length: BLEND_RAYS }, (_, n) => n + 1).find((n) => drawn.has(wrapped(ray + side * n)))
      if (!away) continue
      const [near, weight] = [wrapped(ray + side * away), 1 - away / (BLEND_RAYS + 1)]
      shiftMm += weight * ((drawn.get(near) ?? 0) - before[near])
      weights += weight
    }
    return drawn.get(ray) ?? Math.max(mm + shiftMm / Math.max(weights, 1), LEAST_RADIUS_MM)
  })
}
