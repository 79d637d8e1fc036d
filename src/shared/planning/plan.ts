import type { EndPlan, RoutePlan, Sheath } from '../protocol/plan'
import type { Route } from '../protocol/route'
import type { Work } from '../protocol/work'
import { measuredStretch, stretchWithin, type MeasuredStretch } from '../vessel/measure/stretch'
import type { PointLps } from '../volume/grid'
import type { Range } from '../volume/volume'
import { correctRoute, type CorrectedRoute } from './corrections'
import { landmarksOn, type PlacedLandmark } from './landmarks'
import { placeOn, spanAt, spanOn } from './places'
import { fitSheath, partsWhere, totalMm, type SheathFit } from './sheath'
import { measureStenosis, type Stenosis } from './stenosis'

/** The measures of a whole route or of a stretch, with those that planning adds. */
export interface PlannedStretch extends MeasuredStretch {
  readonly stenosis: Stenosis | null
  readonly sheath: SheathFit | null
  /** How much of the length has outlines that the user corrected. */
  readonly correctedMm: number
}

export interface PlanResults {
  /** The route with the corrected outlines, and its measures from them. Show and export this, not the traced one. */
  readonly route: CorrectedRoute
  readonly whole: PlannedStretch
  /** The stretch with no name, if one is picked. */
  readonly stretch: PlannedStretch | null
  readonly stretches: readonly (PlannedStretch & { readonly id: string; readonly name: string })[]
  readonly landmarks: readonly PlacedLandmark[]
  /** A sentence for each thing planned that the route, as it now runs, has left or cut short. */
  readonly notices: readonly string[]
}

/** Gathers what bears on the route to one end. */
export function planOf(
  { landmarks, outlines, sheath }: Pick<Work, 'landmarks' | 'outlines' | 'sheath'>,
  { stretch, stretchMm, reference, stretches }: EndPlan
): RoutePlan {
  return { stretch, stretchMm, reference, stretches, landmarks, outlines, sheath }
}

/** Where the stretch with no name lies. Null if that is all of the route, or none of it. */
export function stretchOn(route: Route, { stretch, stretchMm }: EndPlan): Range | null {
  return stretchWithin(stretch ? spanOn(route, stretch)?.rangeMm : stretchMm, route.lengthMm)
}

/** Ties a stretch that an older case counted in mm to the anatomy, by the route that it was counted on. */
export function tieStretch<End extends EndPlan>(end: End, route: Route | undefined): End {
  const rangeMm = route && !end.stretch && stretchOn(route, end)
  return rangeMm ? { ...end, stretch: spanAt(route, rangeMm) } : end
}

/** Measures a range that lies within the route. */
export function planStretch(
  route: CorrectedRoute,
  rangeMm: Range,
  { reference, sheath }: { reference?: PointLps; sheath?: Sheath | null } = {}
): PlannedStretch {
  const measures = measuredStretch(route, rangeMm)
  return {
    ...measures,
    stenosis: measureStenosis(route, measures, reference),
    sheath: sheath ? fitSheath(route, rangeMm, sheath) : null,
    correctedMm: totalMm(partsWhere(route.stations, rangeMm, ({ corrected }) => corrected === true))
  }
}

/** Turns a traced route and what was planned on it into results. */
export function measurePlan(traced: Route, plan: RoutePlan = {}): PlanResults {
  const route = correctRoute(traced, plan.outlines)
  const stretchMm = stretchOn(route, plan)
  return {
    route,
    // The reference that the user moved belongs to what was being measured.
    whole: planStretch(route, [0, route.lengthMm], stretchMm ? { sheath: plan.sheath } : plan),
    stretch: stretchMm && planStretch(route, stretchMm, plan),
    stretches: (plan.stretches ?? []).flatMap(({ id, name, reference, ...span }) => {
      const found = spanOn(route, span)
      return found ? { id, name, ...planStretch(route, found.rangeMm, { reference, sheath: plan.sheath }) } : []
    }),
    landmarks: landmarksOn(route, plan.landmarks),
    notices: noticesOf(route, plan)
  }
}

function noticesOf(route: Route, { stretch, reference, stretches = [] }: RoutePlan): string[] {
  const all = [
    { title: 'the measured stretch', span: stretch, reference },
    ...stretches.map((span) => ({ title: `the stretch “${span.name}”`, span, reference: span.reference }))
  ]
  return all.flatMap(({ title, span, reference }) => {
    const found = span && spanOn(route, span)
    if (found === null) return [`The route no longer passes ${title}, so it is not measured.`]
    return [
      ...(found?.cut ? [`The route now covers only a part of ${title}.`] : []),
      ...(reference && placeOn(route, reference) === null
        ? [`The route no longer passes the stenosis reference${span ? ` of ${title}` : ''}, so one is chosen by rule.`]
        : [])
    ]
  })
}
