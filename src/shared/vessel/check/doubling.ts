import type { Curve } from '../../volume/curve'
import { distance } from '../../volume/vec3'
import type { Span } from './places'

/** The line is where it was before if it comes within this share of the radius, and this many mm. */
const SAME_PLACE = { radii: 0.6, mm: 0.5 }
/** A mere corner comes that near too, but only within so many radii and mm along the line. */
const CORNER = { radii: 2.5, mm: 5 }

/** Where a line, whose points are `stepMm` apart, comes back to a place that it has passed: all from there to there. */
export function findDoubling(line: Curve, radiiMm: readonly number[], stepMm: number): Span[] {
  const spans: Span[] = []
  for (let first = 0; first < line.length; first++) {
    const nearMm = SAME_PLACE.radii * radiiMm[first] + SAME_PLACE.mm
    const soonest = first + (CORNER.radii * radiiMm[first] + CORNER.mm) / stepMm
    const last = line.findLastIndex((point, n) => n > soonest && distance(point, line[first]) < nearMm)
    if (last > (spans.at(-1)?.[1] ?? -1)) spans.push([first, last])
  }
  return spans
}
