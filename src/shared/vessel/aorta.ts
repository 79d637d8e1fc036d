import { unmonitored, type Monitor } from '../monitor'
import type { PointLps } from '../volume/grid'
import { Blood } from './aorta/blood'
import { locateAorta, noAorta } from './aorta/locate'
import type { AortaRouteName } from './aorta/names'
import { noticesOn } from './aorta/notices'
import { coursesOf, endsOf, steer } from './aorta/points'
import { Sampler } from './learn/sampler'
import type { Solvers } from './search/geodesics'
import { RouteTracer, type TracedScan } from './trace'

export interface OrientedScan extends TracedScan {
  /** Set where the file does not say how the patient lies, so that the grid's axes were assumed. */
  readonly unoriented?: boolean
}

/** Ordinary points: with `noGo` and `settings`, they are a request for `RouteTracer.trace`. */
export interface FoundAorta {
  from: PointLps
  /** "Right iliac" and "Left iliac" where the scan holds the fork, and else "Aorta". */
  ends: { name: AortaRouteName; to: PointLps; via: PointLps[] }[]
  notices: string[]
}

/**
 * Finds the aorta, and both iliacs if the scan holds the fork: docs/automatic.md tells how. Throws an `InputError` that
 * says why if there is none. The scan's mask plays no part.
 */
export function findAorta(scan: OrientedScan, solvers: Solvers, monitor: Monitor = unmonitored): FoundAorta {
  const { volume, modality, unoriented = false } = scan
  const sampler = new Sampler(volume, modality)
  const anatomy = locateAorta(new Blood(sampler), monitor)
  if (!anatomy) throw noAorta()
  const tracer = new RouteTracer({ volume, modality }, solvers)
  const courses = coursesOf(anatomy)
  const ends = courses.map(({ name, links }) => {
    const [from, to] = endsOf(sampler, links)
    return { name, to, via: steer(tracer, from, to, links, monitor) }
  })
  return { from: endsOf(sampler, courses[0].links)[0], ends, notices: noticesOn(anatomy, unoriented) }
}
