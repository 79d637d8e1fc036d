import type { RouteSettings } from '../../protocol/settings'
import type { PointLps } from '../../volume/grid'
import type { Sampler } from '../learn/sampler'
import type { Solvers } from './geodesics'
import type { Obstacles } from './obstacles'

/** All that one request's searches share. */
export interface SearchContext {
  readonly sampler: Sampler
  readonly obstacles: Obstacles
  readonly solvers: Solvers
  readonly settings: RouteSettings
}

/** A cheapest path, through the centres of voxels or cells. */
export interface RoughPath {
  readonly points: PointLps[]
  readonly cost: number
  readonly exact: boolean
}
