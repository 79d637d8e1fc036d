import { unmonitored, type Monitor } from '../../monitor'
import { resample } from '../../volume/curve'
import { contains, nearestVoxel, toIndex, toOffset, voxelCount, type Grid } from '../../volume/grid'
import type { Vec3 } from '../../volume/vec3'
import type { Volume } from '../../volume/volume'
import { cellSizeMm, sweepTubes } from './sweep'
import type { Tube } from './tubes'

const STAGE = 'Making the lumen mask'
/** A mask that is larger than the lumen by more than this share would spoil a volume measured on it. */
const TOLD_EXCESS = 0.03

/**
 * The lumen on the scan's grid: 1 inside, 0 outside. It takes the voxels that the lumen fills most, as many as make up
 * its volume, which a fixed share would not do in thick slices or thin vessels. The voxels on the centrelines are always
 * among them, so that a vessel thinner than a voxel stays in one piece.
 */
export function lumenMask(
  tubes: readonly Tube[],
  grid: Grid,
  monitor: Monitor = unmonitored
): Volume<Uint8Array> & { notices: string[] } {
  const shares = filledShares(tubes, grid, monitor)
  let wanted = 0
  for (const share of shares.values()) wanted += share
  const filled = wanted
  const voxels = new Uint8Array(voxelCount(grid.size))
  const take = (offset: number): void => {
    wanted -= 1 - voxels[offset]
    voxels[offset] = 1
  }
  for (const tube of tubes) {
    const centres = tube.map(({ centre }) => centre)
    for (const point of resample(centres, Math.min(...grid.spacingMm) / 2)) {
      const index = toIndex(grid, point)
      if (contains(grid.size, index)) take(toOffset(grid.size, nearestVoxel(index)))
    }
  }
  for (const [offset] of [...shares].sort((a, b) => b[1] - a[1])) {
    if (wanted < 0.5) break
    take(offset)
  }
  const excess = -wanted / filled
  const notice = `The vessel is thinner than the voxels, so the mask holds ${Math.round(100 * excess)}% more than the lumen.`
  return { grid, voxels, notices: excess > TOLD_EXCESS ? [notice] : [] }
}

/** How much of each voxel is lumen, from cells that divide the voxels evenly. */
function filledShares(tubes: readonly Tube[], grid: Grid, monitor: Monitor): Map<number, number> {
  const { size, spacingMm } = grid
  const cellMm = cellSizeMm(tubes, grid)
  const [a, b, c] = spacingMm.map((mm) => Math.max(Math.round(mm / cellMm), 1))
  const stepsMm: Vec3 = [spacingMm[0] / a, spacingMm[1] / b, spacingMm[2] / c]
  const field = sweepTubes(tubes, grid, stepsMm, 'level', (fraction) => monitor.progress(STAGE, 0.7 * fraction))
  // Over this depth a cell goes from empty to full.
  const rampMm = Math.min(...stepsMm)
  const shares = new Map<number, number>()
  const add = (i: number, j: number, k: number, depthMm: number): void => {
    if (i < 0 || j < 0 || k < 0 || i >= a * size[0] || j >= b * size[1] || k >= c * size[2]) return
    const offset = Math.floor(i / a) + size[0] * (Math.floor(j / b) + size[1] * Math.floor(k / c))
    shares.set(offset, (shares.get(offset) ?? 0) + Math.min(0.5 + depthMm / rampMm, 1) / (a * b * c))
  }
  field.forEachDeeper(-rampMm / 2, add, (fraction) => monitor.progress(STAGE, 0.7 + 0.3 * fraction))
  return shares
}
