import { createHash } from 'node:crypto'
import { unmonitored, type Monitor } from '../../../shared/monitor'
import type { Volume } from '../../../shared/volume/volume'

const BLOCK_VOXELS = 2 ** 20

/**
 * SHA-256 of the grid, rounded to a thousandth, and of the values as float32. It is the same for a scan that was
 * renamed, recompressed or stored in a wider type. Case files keep it, so its definition must never change.
 */
export function fingerprintOf({ grid, voxels }: Volume, monitor: Monitor = unmonitored): string {
  const geometry = [...grid.size, ...grid.spacingMm, ...grid.originLps, ...grid.axes.flat()]
  const hash = createHash('sha256').update(geometry.map((value) => Math.round(value * 1000)).join())
  const block = new Float32Array(BLOCK_VOXELS)
  for (let offset = 0; offset < voxels.length; offset += BLOCK_VOXELS) {
    monitor.progress('Checking the scan', offset / voxels.length)
    const values = voxels.subarray(offset, offset + BLOCK_VOXELS)
    block.set(values)
    hash.update(block.subarray(0, values.length))
  }
  return hash.digest('hex')
}
