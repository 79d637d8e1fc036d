import { runningMedian, runsOf } from '../../statistics'
import { RESOLVED_VOXELS } from '../learn/lumen'
import type { Finding } from '../measure/survey'

/** A run of places along a surveyed line: the first and the last. */
export type Span = readonly [first: number, last: number]

/** A section is round while its greatest diameter is less than this many times its least. */
const ROUND_RATIO = 1.6
/** Blur widens a lumen that is just resolved by about this factor. */
const BLUR_FACTOR = 1.2
/** The vessel's width at a place is the median of this far either way. */
const WIDTH_REACH_MM = 2

/** A thin vessel is dim because it fills no voxel. A wide one that is dim is another structure. */
export function isThin({ section, plane }: Finding): boolean {
  return typeof section === 'object' && section.leastDiameterMm < BLUR_FACTOR * RESOLVED_VOXELS * plane.voxelMm
}

/** Where it is, the line runs along a tube. One that crosses a tube sees a long oval, or no wall. */
export function isRound({ section }: Finding): boolean {
  return typeof section === 'object' && section.greatestDiameterMm < ROUND_RATIO * section.leastDiameterMm
}

/** Half the least diameter at each place. Where there is no section, that of the last place with one. */
export function radiiOf(findings: readonly Finding[], stepMm: number): number[] {
  const radiiMm = runningMedian(
    findings.map(({ section }) => (typeof section === 'object' ? section.leastDiameterMm / 2 : NaN)),
    Math.ceil(WIDTH_REACH_MM / stepMm)
  )
  let last = radiiMm.find((mm) => mm > 0) ?? stepMm
  return radiiMm.map((mm) => (last = mm || last))
}

/** The runs of true flags, joined where fewer than `gap` places lie between them. */
export function spansOf(flags: readonly boolean[], gap = 0): Span[] {
  const spans: [number, number][] = []
  for (const [first, last] of runsOf(flags)) {
    const previous = spans.at(-1)
    if (previous && first - previous[1] <= gap) previous[1] = last
    else spans.push([first, last])
  }
  return spans
}

export function flagsOf(spans: readonly Span[], count: number): boolean[] {
  const flags = new Array<boolean>(count).fill(false)
  for (const [first, last] of spans) flags.fill(true, Math.max(first, 0), last + 1)
  return flags
}
