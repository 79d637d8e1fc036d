// Routes and trees with no points, and how far a finding is from another.
import { traceRoutes, traceTree } from '../../src/main/engine/vessels'
import { unmonitored } from '../../src/shared/monitor'
import { routeSettingsSchema } from '../../src/shared/protocol/settings'
import { runsOf } from '../../src/shared/statistics'
import type { OrientedScan } from '../../src/shared/vessel/aorta'
import { Blood } from '../../src/shared/vessel/aorta/blood'
import { locateAorta } from '../../src/shared/vessel/aorta/locate'
import { cautionsOn } from '../../src/shared/vessel/aorta/cautions'
import { coursesOf } from '../../src/shared/vessel/aorta/points'
import { Sampler } from '../../src/shared/vessel/learn/sampler'
import type { TreeRequest } from '../../src/shared/vessel/tree'
import { DEFAULT_MIN_DIAMETER_MM, type VesselTree } from '../../src/shared/vessel/tree/branch'
import { nearestOnCurve, resample, type Curve } from '../../src/shared/volume/curve'
import { contains, toIndex, type PointLps } from '../../src/shared/volume/grid'
import { add } from '../../src/shared/volume/vec3'
import type { Posed } from './poses'

const STEP_MM = 2
/** A line this near to another is in the same lumen. */
const SAME_MM = 8

export const autoRoutes = (scan: OrientedScan, monitor = unmonitored) =>
  traceRoutes(scan, { noGo: [], settings: routeSettingsSchema.parse({}) }, monitor)

export const treeOf = (scan: OrientedScan, request: Partial<TreeRequest> = {}, monitor = unmonitored) =>
  traceTree(scan, { minDiameterMm: DEFAULT_MIN_DIAMETER_MM, ...request }, monitor)

export const gapTo = (lines: readonly Curve[], point: PointLps) =>
  Math.min(...lines.map((line) => nearestOnCurve(line, point).distanceMm))

export const linesOf = ({ branches }: VesselTree) => branches.map(({ points }) => points)

/** The courses that the finder gives the tracer, which is quicker than tracing them. */
export function coursesIn({ volume, modality, unoriented = false }: OrientedScan) {
  const anatomy = locateAorta(new Blood(new Sampler(volume, modality)), unmonitored)
  const courses = anatomy ? coursesOf(anatomy) : []
  return {
    names: courses.map(({ name }) => name),
    lines: courses.map(({ links }) => links.map(({ centre }) => centre)),
    notices: anatomy ? cautionsOn(anatomy, unoriented).map(({ text }) => text) : []
  }
}

/** How much of a true line within the scan a course misses, how much of it is elsewhere, and whether it runs the same way. */
export function againstTruth(course: Curve, truth: Curve, { volume, place }: Posed) {
  const [found, wanted] = [resample(course, STEP_MM), resample(truth, STEP_MM).map(place)]
  const apartMm = (points: Curve, line: Curve) =>
    STEP_MM * points.filter((point) => gapTo([line], point) > SAME_MM).length
  const [first, last] = [found[0], found[found.length - 1]].map((point) => nearestOnCurve(wanted, point).segment)
  // A crop that cuts into the arch leaves two pieces, of which the longer is wanted.
  const holds = (point: PointLps) => contains(volume.grid.size, toIndex(volume.grid, point))
  const pieces = runsOf(wanted.map((point) => holds(point) && holds(add(point, [0, 0, SAME_MM]))))
  const [from, to] = pieces.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a), [0, -1])
  return {
    missedMm: apartMm(wanted.slice(from, to + 1), found),
    strayMm: apartMm(found, wanted),
    isForwards: first < last
  }
}
