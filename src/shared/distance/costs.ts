export const COSTS = ['graymat', 'docs', 'wdocs'] as const
export type Cost = (typeof COSTS)[number]
/** The paper's costs, and the one that keeps to a lumen. */
export const ROUTE_COSTS = ['vessel', ...COSTS] as const

/** The cost of one step of length `step` between greys `a` and `b`. All three are float32 values. */
export type ArcCost = (a: number, b: number, step: number) => number

const f32 = Math.fround

/**
 * Gedda's equations 1 to 3. Each operation rounds to float32, in this order, and a distance grows as
 * `fround(distance + arc)`. Every engine does the same, which is why their results are bit-identical.
 */
export const ARC_COSTS: Record<Cost, ArcCost> = {
  graymat: (a, b, step) => f32(f32(a + b) * f32(step / 2)),
  docs: (a, b, step) => f32(Math.abs(f32(a - b)) + step),
  wdocs: (a, b, step) => f32(Math.sqrt(f32(f32(f32(a - b) * f32(a - b)) + f32(step * step))))
}
