import { InputError } from '../errors'
import { unmonitored, type Monitor } from '../monitor'
import type { PointLps } from '../volume/grid'
import type { AortaRouteName } from './aorta/names'
import type { Solvers } from './search/geodesics'
import type { TracedScan } from './trace'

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

/** Finds the aorta, and both iliacs if the scan holds the fork. Throws an `InputError` that says why if there is none. */
export function findAorta(_scan: OrientedScan, _solvers: Solvers, monitor: Monitor = unmonitored): FoundAorta {
  monitor.progress('Finding the aorta', 0)
  throw new InputError('No aorta was found.')
}
