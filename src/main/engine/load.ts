import { availableParallelism } from 'node:os'
import { threadsFor, tileEngine } from '../../shared/distance/tiles/engine'
import { leastBytesFor } from '../../shared/distance/tiles/tile-memory'
import type { MethodSettings } from '../../shared/protocol/settings'
import type { Solvers } from '../../shared/vessel/search/geodesics'
import { voxelCount, type Size3 } from '../../shared/volume/grid'
import { optimiseKernelNow } from './kernel-module'
import { filterKernel } from './shape/filter-kernel'
import { openWorkspace, prepareWorkspace } from './workspaces'

/** The tile engine and the shape filters, on all cores unless told. The kernels and the threads load on first use, and are kept. */
export function loadTileEngine(threads = availableParallelism()): Solvers['tiles'] {
  return { ...tileEngine(openWorkspace, threads), filters: filterKernel(threads) }
}

/**
 * Gets a command's search under way while it is still reading: it compiles the kernel and starts the threads, and once
 * the volume's `size` is known, they fetch the memory for its distances from the system.
 */
export function prepareTileEngine(settings: Partial<MethodSettings>, size?: Size3): void {
  const { algorithm = 'tiles', threads = availableParallelism() } = settings
  const voxels = size ? voxelCount(size) : Infinity
  if (algorithm !== 'tiles' || threadsFor(voxels, threads) === 1) return
  optimiseKernelNow()
  prepareWorkspace(size ? leastBytesFor(voxels) : 0, threads)
}
