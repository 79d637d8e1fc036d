import { InputError } from '../../errors'
import type { Monitor } from '../../monitor'
import { resample } from '../../volume/curve'
import type { PointLps } from '../../volume/grid'
import { distance, dot, normalize, subtract } from '../../volume/vec3'
import type { Anatomy } from '../aorta/anatomy'
import type { Blood } from '../aorta/blood'
import type { Link } from '../aorta/link'
import { locateAorta } from '../aorta/locate'
import { coursesOf, endsOf } from '../aorta/points'
import { strangeIn } from '../aorta/strange'
import { findAnchor } from '../learn/anchor'
import type { Obstacles } from '../search/obstacles'
import { connectedTo, join, type Knot } from './skeleton'

const KNOT_PITCH_MM = 1
/** The heart is shut out within this many of the aorta's radii from its first ring. */
const HEART_RADII = 5

/** What a tree grows from: joined knots, the first of them its top, and the places that are open to it. */
export interface Stock {
  readonly knots: readonly Knot[]
  readonly allows?: (point: PointLps) => boolean
}

/** The vessel at a point. Throws an `InputError` if there is none. */
export function stockAt({ sampler }: Blood, obstacles: Obstacles, from: PointLps): Stock {
  obstacles.check(from, 'The start')
  const { inVessel, centre, radiusMm, lumen } = findAnchor(sampler, from, 'The start', undefined, obstacles.allows)
  if (!inVessel) throw new InputError('The start is in no vessel that is filled with contrast. Move it into the lumen.')
  const knot = { point: centre, radiusMm, level: lumen.level, cost: 0, neighbours: [] }
  return { knots: [knot], allows: obstacles.mask && obstacles.allows }
}

/** The aorta and the iliacs, from where they first lie within the mask for as far as they stay there. */
export function aorticStock(blood: Blood, obstacles: Obstacles, monitor: Monitor): Stock | undefined {
  const anatomy = locateAorta(blood, monitor)
  if (!anatomy) return undefined
  const [trunk, clear] = [trunkOf(blood, anatomy), clearOfHeart(anatomy)]
  if (!obstacles.mask) return { knots: trunk, allows: clear }
  const isOpen = ({ point }: Knot): boolean => obstacles.allows(point)
  for (const { neighbours } of trunk) neighbours.splice(0, neighbours.length, ...neighbours.filter(isOpen))
  const top = trunk.find(isOpen)
  return top && { knots: connectedTo(top), allows: (point) => obstacles.allows(point) && (clear?.(point) ?? true) }
}

/** The aorta and the iliacs as joined knots, the top first. */
function trunkOf(blood: Blood, anatomy: Anatomy): Knot[] {
  const shared = anatomy.aorta.length
  const strange = new Set(strangeIn(anatomy.aorta).flat())
  const knots: Knot[] = []
  let fork: Knot | undefined
  for (const { links } of coursesOf(anatomy)) {
    const [top, end] = endsOf(blood, links)
    const places = links.map((link, n) => ({
      ...link,
      doubted: strange.has(link),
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

type Place = Link & Pick<Knot, 'doubted'>

function knotsAlong(links: readonly Place[]): Knot[] {
  const knotAt = (point: PointLps, { radiusMm, level, doubted }: Place): Knot => ({
    point,
    radiusMm,
    level,
    cost: KNOT_PITCH_MM,
    onTrunk: true,
    doubted,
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
