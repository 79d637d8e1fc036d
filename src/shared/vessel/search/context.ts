import type { RouteSettings } from '../../protocol/settings'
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
