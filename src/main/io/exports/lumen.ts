import type { Monitor } from '../../../shared/monitor'
import { describeCase, type Results } from '../../../shared/results/results'
import { lumenMask } from '../../../shared/vessel/lumen/mask'
import { lumenShape } from '../../../shared/vessel/lumen/tubes'
import type { Grid } from '../../../shared/volume/grid'
import type { Volume } from '../../../shared/volume/volume'
import type { Mesh } from './surfaces/mesh'

interface Described {
  readonly provenance: string
  readonly notices: readonly string[]
}

export function maskOf(results: Results, grid: Grid, monitor: Monitor): Volume<Uint8Array> & Described {
  const { tubes, notices } = lumenShape(results.routes)
  const provenance = describeCase({ ...results, provenance: `Lumen mask: 1 inside, 0 outside. ${results.provenance}` })
  const mask = lumenMask(tubes, grid, monitor)
  return { ...mask, provenance, notices: [...notices, ...mask.notices] }
}

/** vtk.js is loaded only now, so that a command without a surface starts quickly. */
export async function surfaceOf(results: Results, grid: Grid, monitor: Monitor): Promise<Mesh & Described> {
  const { tubes, notices } = lumenShape(results.routes)
  const { lumenSurface } = await import('./surfaces/lumen-surface')
  return { ...lumenSurface(tubes, grid, monitor), provenance: describeCase(results), notices }
}
