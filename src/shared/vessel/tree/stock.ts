import { InputError } from '../../errors'
import type { Monitor } from '../../monitor'
import { resample } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { distance, dot, normalize, subtract } from '../../volume/vec3'
import type { Anatomy } from '../aorta/anatomy'
import type { Blood } from '../aorta/blood'
import type { Link } from '../aorta/link'
import { locateAorta, noAorta } from '../aorta/locate'
import { coursesOf, endsOf } from '../aorta/points'
import { findAnchor } from '../learn/anchor'
import type { Sampler } from '../learn/sampler'
import type { Obstacles } from '../search/obstacles'
import { join, nearestKnot, type Knot } from './skeleton'

const KNOT_PITCH_MM = 1
/** A narrower vessel is neither the aorta nor an iliac, so those are not looked for. */
const LEAST_TRUNK_RADIUS_MM = 2.5
/** The heart is shut out within this many of the aorta's radii from its first ring. */
const HEART_RADII = 5

/** What a tree grows from: joined knots, and the places that are open to it. */
export interface Stock {
  readonly knots: readonly Knot[]
  readonly root: Knot
  readonly allows?: (point: PointLps) => boolean
}

/** The aorta and the iliacs, unless the start is in another vessel or a mask cuts them: then that one place. */
export function stockOf(blood: Blood, obstacles: Obstacles, from: PointLps | undefined, monitor: Monitor): Stock {
  const { sampler } = blood
  if (from) obstacles.check(from, 'The start')
  const anchor = from && findAnchor(sampler, from, 'The start', undefined, obstacles.allows)
  if (anchor && !anchor.inVessel)
    throw new InputError('The start is in no vessel that is filled with contrast. Move it into the lumen.')
  const inMask = obstacles.mask && obstacles.allows
  const anatomy = !anchor || anchor.radiusMm > LEAST_TRUNK_RADIUS_MM ? locateAorta(blood, monitor) : undefined
  const trunk = anatomy ? trunkOf(sampler, anatomy) : []
  const open = trunk.filter(({ point }) => inMask?.(point) ?? true)
  if (!anchor && open.length === 0)
    throw anatomy ? new InputError('The aorta is outside the mask. Give a start within it.') : noAorta()
  const clear = anatomy && clearOfHeart(anatomy)
  const allows = clear && inMask ? (point: PointLps): boolean => clear(point) && inMask(point) : (clear ?? inMask)

  const root = anchor && open.length > 0 ? nearestKnot(open, anchor.centre) : open[0]
  if (anchor && !(root && distance(root.point, anchor.centre) < root.radiusMm)) {
    const knot = { point: anchor.centre, radiusMm: anchor.radiusMm, level: anchor.lumen.level, cost: 0, neighbours: [] }
    return { knots: [knot], root: knot, allows: inMask }
  }
  if (open.length === trunk.length) return { knots: trunk, root, allows }
  const knot = { ...root, neighbours: [] }
  return { knots: [knot], root: knot, allows }
}

/** The aorta and the iliacs as joined knots, the top first. */
function trunkOf(sampler: Sampler, anatomy: Anatomy): Knot[] {
  const shared = anatomy.aorta.length
  const knots: Knot[] = []
  let fork: Knot | undefined
  for (const { links } of coursesOf(anatomy)) {
    const [top, end] = endsOf(sampler, links)
    const places = links.map((link, n) => ({
      ...link,
      centre: n === 0 ? top : n === links.length - 1 ? end : link.centre
    }))
    if (!fork) {
      knots.push(...knotsAlong(places.slice(0, shared)))
      join(knots)
      fork = knots[knots.length - 1]
    }
    const limb = knotsAlong(places.slice(shared - 1)).slice(1)
    join([fork, ...limb])
    knots.push(...limb)
  }
  return knots
}

function knotsAlong(links: readonly Link[]): Knot[] {
  const knotAt = (point: PointLps, { radiusMm, level }: Link): Knot => ({
    point,
    radiusMm,
    level,
    cost: KNOT_PITCH_MM,
    onTrunk: true,
    neighbours: []
  })
  return links.flatMap((link, n) => {
    if (n === 0) return [knotAt(link.centre, link)]
    const points = resample([links[n - 1].centre, link.centre], KNOT_PITCH_MM).slice(1)
    return points.map((point, m) => knotAt(point, 2 * m < points.length - 1 ? links[n - 1] : link))
  })
}

/** Whether a place is clear of the heart, where the aorta begins at its root. */
function clearOfHeart({ aorta, arch }: Anatomy): ((point: PointLps) => boolean) | undefined {
  const [first, second] = aorta
  if (!arch || first.atEdge) return undefined
  const flow = normalize(subtract(second.centre, first.centre))
  return (point) =>
    distance(point, first.centre) > HEART_RADII * first.radiusMm || dot(subtract(point, first.centre), flow) > 0
}
