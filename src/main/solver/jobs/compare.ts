import { runComparison } from '../../../shared/distance/compare/run'
import { loadTileEngine } from '../../engine/load'
import type { Job } from './job'

export const compare: Job<'compare'> = ({ request }, workspace, monitor) => {
  const volume = request.scanId === undefined ? undefined : workspace.scan(request.scanId).scan.volume
  // The paper's methods have one thread, so the tile engine gets one too.
  return runComparison(request.compare, { volume, tiles: loadTileEngine(1) }, monitor)
}
