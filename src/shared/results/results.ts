import type { CorrectedRoute } from '../planning/corrections'
import type { PlacedLandmark } from '../planning/landmarks'
import { measurePlan, type PlannedStretch } from '../planning/plan'
import type { MeasuredCalipers, RoutePlan } from '../protocol/plan'
import type { Route } from '../protocol/route'
import type { Branch, VesselTree } from '../vessel/tree/branch'

export interface NamedStretch extends PlannedStretch {
  readonly name: string
}

/** A route with all that was measured on it, field for field as JSON and the library give it. */
export interface NamedRoute extends CorrectedRoute, Pick<PlannedStretch, 'stenosis' | 'sheath' | 'correctedMm'> {
  readonly name: string
  /** As #rrggbb. */
  readonly colour?: string
  /** The stretch with no name. */
  readonly stretch?: PlannedStretch
  readonly stretches: readonly NamedStretch[]
  readonly landmarks: readonly PlacedLandmark[]
}

export type NamedBranch = NamedRoute & Omit<Branch, keyof Route>

/** All that was measured on one scan: what every export is made from. Only `id` may name a patient. */
export interface Results extends Partial<MeasuredCalipers> {
  /** The user's name for the case. */
  readonly id?: string
  /** How it was made. */
  readonly provenance: string
  /** Routes, or all the branches of one tree. */
  readonly routes: readonly (NamedRoute | NamedBranch)[]
  readonly notices: readonly string[]
}

export const isCaseId = (text: string): boolean => text.trim() !== '' && !/\p{Cc}/u.test(text)

export const isBranch = (route: NamedRoute): route is NamedBranch => 'parent' in route

export const isTree = ({ routes }: Pick<Results, 'routes'>): boolean => routes.some(isBranch)

/** The provenance with the case's ID, for a format that has only one text. */
export function describeCase({ id, provenance }: Pick<Results, 'id' | 'provenance'>): string {
  return id ? `Case ${id}. ${provenance}` : provenance
}

/** Measures what was planned on a route. The notices say what the route has left. */
export function namedRoute(
  traced: Route,
  { name, colour }: Pick<NamedRoute, 'name' | 'colour'>,
  plan?: RoutePlan
): { route: NamedRoute; notices: string[] } {
  const { route, whole, stretch, stretches, landmarks, notices } = measurePlan(traced, plan)
  const { stenosis, sheath, correctedMm } = whole
  const measured = { stenosis, sheath, correctedMm, ...(stretch && { stretch }), stretches, landmarks }
  return {
    route: { name, ...(colour && { colour }), ...route, ...measured },
    notices: notices.map((notice) => `${name}: ${notice}`)
  }
}

/** The route at an index of a list, with the fields that it lacks if an older release made it. */
export function completed(route: Route & Partial<NamedRoute>, n: number): NamedRoute {
  const lists = { doubts: [], forks: [], alternatives: [], stretches: [], landmarks: [] }
  const places = { maxDiameterAtMm: null, maxDiameterPoint: null }
  const measures = { smoothedLengthMm: null, doubtedMm: 0, stenosis: null, sheath: null, correctedMm: 0 }
  return Object.assign({ name: `Route ${n + 1}`, ...lists, ...places, ...measures }, route)
}

export function namedBranches({ branches }: Pick<VesselTree, 'branches'>): NamedBranch[] {
  return branches.map((branch) => ({ ...branch, ...namedRoute(branch, { name: `Branch ${branch.id}` }).route }))
}
