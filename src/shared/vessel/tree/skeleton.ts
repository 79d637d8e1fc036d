import { median } from '../../statistics'
import type { PointLps } from '../../volume/grid'
import { distance } from '../../volume/vec3'

/** A place on a vessel's axis, before it is centred and measured. */
export interface Knot {
  readonly point: PointLps
  readonly radiusMm: number
  readonly level: number
  /** Of the way from its neighbour towards the source. */
  readonly cost: number
  /** Set on the aorta and the iliacs. */
  readonly onTrunk?: boolean
  /** Set between a parent's axis and its wall. */
  readonly inParent?: boolean
  /** Set where the vessel may have passed into another structure. */
  readonly doubted?: boolean
  readonly neighbours: Knot[]
}

/** A run of knots that is one vessel. All but those from the root begin with a knot of their parent. */
export interface Chain {
  readonly knots: Knot[]
  readonly parent: number | null
}

/** Two ways from a fork are compared by their width over this length. */
const COMPARED_MM = 20

export function join(knots: readonly Knot[]): void {
  knots.slice(1).forEach((knot, n) => {
    knot.neighbours.push(knots[n])
    knots[n].neighbours.push(knot)
  })
}

export function connectedTo(first: Knot): Knot[] {
  const knots = new Set([first])
  for (const { neighbours } of knots) for (const next of neighbours) knots.add(next)
  return [...knots]
}

/** The knot of a tree that is nearest to a point, if the point lies in its lumen. */
export function knotAt(top: Knot, point: PointLps): Knot | undefined {
  const holding = connectedTo(top).filter((knot) => !knot.inParent && distance(knot.point, point) < knot.radiusMm)
  return holding.sort((a, b) => distance(a.point, point) - distance(b.point, point))[0]
}

/** Cuts the tree into vessels, parents first. At a fork the trunk carries on, or else the wider vessel. */
export function chainsFrom(root: Knot): Chain[] {
  const order = [{ knot: root, from: root }]
  for (const { knot, from } of order) {
    for (const next of knot.neighbours) if (next !== from) order.push({ knot: next, from: knot })
  }
  const ways = new Map<Knot, { onward: Knot[]; worth: number }>()
  const worthOf = (knot: Knot): number => ways.get(knot)?.worth ?? 0
  for (const { knot, from } of order.toReversed()) {
    const onward = knot.neighbours.filter((next) => next !== from)
    onward.sort((a, b) => Number(b.onTrunk ?? false) - Number(a.onTrunk ?? false) || worthOf(b) - worthOf(a))
    const beyond = onward.length > 0 ? worthOf(onward[0]) : 0
    const kept = knot.inParent ? 1 : Math.exp(-distance(knot.point, from.point) / COMPARED_MM)
    ways.set(knot, { onward, worth: knot.radiusMm + (beyond - knot.radiusMm) * kept })
  }
  const onwardOf = (knot: Knot): Knot[] => ways.get(knot)?.onward ?? []

  const chains: Chain[] = onwardOf(root).map((next) => ({ knots: [root, next], parent: null }))
  for (const [id, { knots }] of chains.entries()) {
    for (let knot = knots[1]; onwardOf(knot).length > 0; knots.push((knot = onwardOf(knot)[0]))) {
      for (const side of onwardOf(knot).slice(1)) chains.push({ knots: [knot, side], parent: id })
    }
  }
  return chains
}

export function radiusAlong(knots: readonly Knot[]): number {
  return median(knots.map(({ radiusMm }) => radiusMm))
}
