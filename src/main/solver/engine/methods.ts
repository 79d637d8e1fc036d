import type { Solve } from '../../../shared/distance/problem'
import type { MethodSettings } from '../../../shared/protocol/settings'
import { loadTileEngine } from './load'

/** The method that the settings name. */
export function solverFor(settings: MethodSettings): Solve {
  return loadTileEngine(settings.threads).solve
}
