import type { Monitor } from '../../monitor'
import type { Anchor } from '../learn/anchor'
import { Cells } from '../shape/cells'
import { firstBox, widerBox } from './box'
import { findBranches } from './branches'
import type { SearchContext } from './context'
import { costField } from './cost-field'
import { findDetours } from './detours'
import type { RoughPath } from './rough-path'
import { Roadside } from './roadside'
import { groundOf } from './terrain'
import { VesselSearch } from './vessel-search'

/** A box is cut into at most so many cells. At a quarter of this, thin vessels begin to be lost. */
const MOST_CELLS = 4e6
/** The box grows if the two points reach its faces for less than this share of what the path costs. */
const WORTH_GROWING = 1.05

/**
 * The cheapest path between two points, with its branches and detours, in a box that grows for as long as a cheaper path
 * could lie outside. It searches from both points, so it depends on nothing else, and not on which comes first.
 */
export function searchVessel(context: SearchContext, from: Anchor, to: Anchor, monitor: Monitor): RoughPath | null {
  const { sampler, obstacles } = context
  for (let box = firstBox(sampler.grid, from, to); ;) {
    const field = costField(context, Cells.within(sampler.grid, box, sampler.finestMm, MOST_CELLS), [from, to], monitor)
    const ground = groundOf(field, obstacles, [from.centre, to.centre])
    const [out, back] = [from, to].map((anchor) => new VesselSearch(context, field, anchor, ground))
    try {
      const path = out.pathTo(to, monitor)
      back.pathTo(from, monitor)
      const limit = WORTH_GROWING * (path?.cost ?? Infinity)
      const mayLead = (axis: number, isHigh: boolean): boolean =>
        out.costToFace(axis, isHigh) + back.costToFace(axis, isHigh) < limit
      const wider = widerBox(sampler.grid, box, mayLead)
      if (wider) {
        box = wider
        continue
      }
      if (!path) return null
      const roadside = new Roadside(out, back, path, monitor)
      return { ...path, branches: findBranches(roadside), detours: findDetours(roadside) }
    } finally {
      out.close()
      back.close()
    }
  }
}
