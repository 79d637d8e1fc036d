import type { Voxels } from '../../../../shared/volume/volume'
import { countOf } from '../../files/limits'

/**
 * Replaces NaN and infinities in place, and gives a notice if there were any. In greys, +infinity becomes the greatest
 * value and the others the least or 0, whichever is lower. In labels, all become 0.
 */
export function replaceNonFinite(voxels: Voxels, content: 'greys' | 'labels'): string[] {
  if (!(voxels instanceof Float32Array)) return []
  let count = 0
  for (let offset = 0; offset < voxels.length; offset++) if (!Number.isFinite(voxels[offset])) count++
  if (count === 0) return []
  let low = 0
  let high = 0
  for (let offset = 0; content === 'greys' && offset < voxels.length; offset++) {
    const value = voxels[offset]
    if (value < low && value > -Infinity) low = value
    if (value > high && value < Infinity) high = value
  }
  let raised = false
  for (let offset = 0; offset < voxels.length; offset++) {
    const value = voxels[offset]
    if (value === Infinity) raised = true
    if (!Number.isFinite(value)) voxels[offset] = value === Infinity ? high : low
  }
  const shown = (value: number): number => Number(value.toPrecision(6))
  const infinite = raised && high !== low ? ` (+infinity to ${shown(high)})` : ''
  return [`NaN or infinity in ${countOf(count, 'voxel')} was set to ${shown(low)}${infinite}.`]
}
