import { clamp, median } from '../../statistics'
import { distance, scale } from '../../volume/vec3'
import { MOST_DEBT_MM, type Link } from './link'

/** A vessel's width is judged over about this length, so that neither a stenosis nor a stump decides. */
const HORIZON_MM = 30
/** More radius counts for nothing, so that a blind corner of an aneurysm does not outweigh the way out. */
const WIDEST_MM = 14

const calibres = new WeakMap<Link, number>()

/** The radius of the best vessel that goes on from a link, counting for less where it is not round or soon ends. */
export function calibreOf(link: Link): number {
  let calibre = calibres.get(link)
  if (calibre === undefined) {
    const own = Math.min(link.radiusMm, WIDEST_MM) * link.roundness * (1 - link.debtMm / (2 * MOST_DEBT_MM))
    const onward = link.atEdge ? own : Math.max(0, ...link.children.map(calibreOf))
    calibre = own + (onward - own) * Math.exp(-link.stepMm / HORIZON_MM)
    calibres.set(link, calibre)
  }
  return calibre
}

export function widestOf(links: readonly Link[]): Link | undefined {
  return links.toSorted((a, b) => calibreOf(b) - calibreOf(a))[0]
}

/** The chain from a link on that takes the widest way at each fork, less a doubtful end. */
export function courseFrom(
  first: Link,
  choose: (link: Link) => Link | undefined = ({ children }) => widestOf(children)
): Link[] {
  const course: Link[] = []
  for (let link: Link | undefined = first; link; link = choose(link)) course.push(link)
  if (course[course.length - 1].atEdge) return course
  return course.slice(
    0,
    Math.max(
      course.findLastIndex((link) => link.debtMm === 0),
      0
    ) + 1
  )
}

/** The links of a course that lie between two distances from its first. */
export function stretchOf(course: readonly Link[], fromMm: number, toMm: number): Link[] {
  const startMm = course[0].alongMm
  return course.filter(({ alongMm }) => alongMm - startMm >= fromMm && alongMm - startMm <= toMm)
}

export function lengthOf(course: readonly Link[]): number {
  return course[course.length - 1].alongMm - course[0].alongMm
}

/** The chord of a course over its length. */
export function straightnessOf(course: readonly Link[]): number {
  return distance(course[0].centre, course[course.length - 1].centre) / lengthOf(course)
}

/** The last link that is no farther than `mm` from the first. */
export function linkAfter(course: readonly Link[], mm: number): Link {
  return stretchOf(course, 0, mm).at(-1) ?? course[0]
}

export function radiusOf(links: readonly Link[]): number {
  return median(links.map((link) => link.radiusMm))
}

/** One course from the far end of `back` to the far end of `on`, which both begin at one seed. */
export function joined(back: readonly Link[], on: readonly Link[]): Link[] {
  const turned = back.slice(1).map((link): Link => ({ ...link, axis: scale(link.axis, -1), alongMm: -link.alongMm }))
  return [...turned.reverse(), { ...on[0], atEdge: on[0].atEdge || back[0].atEdge }, ...on.slice(1)]
}

/** A course from its other end. */
export function mirrored(course: readonly Link[]): Link[] {
  return course.map((link) => ({ ...link, alongMm: -link.alongMm })).reverse()
}

/** 0 at `none`, 1 at `full`, and held there beyond them. */
export function ramp(value: number, none: number, full: number): number {
  return clamp((value - none) / (full - none), 0, 1)
}
