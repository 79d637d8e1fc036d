import { toPatient, voxelCount } from '../../volume/grid'
import { distance } from '../../volume/vec3'
import type { Anchor } from '../learn/anchor'
import { BLOCK, CellCosts } from './cell-costs'
import type { Cells } from '../shape/cells'
import { contrastOf } from '../learn/lumen'
import type { Sampler } from '../learn/sampler'
import { clamp } from '../../statistics'

/** Wider vessels are no more attractive than this, so that no heart chamber or great vein draws a route away. */
const AMPLE_RADIUS_MM = 4

/**
 * The greys over which GRAYMAT finds a vessel. A cell costs little if it is as bright as the lumen at the nearest of
 * the user's points, has no edge in it, and lies deep among such cells. docs/tracing.md gives the formula.
 */
export function lumenCost(
  sampler: Sampler,
  cells: Cells,
  anchors: readonly Anchor[],
  isStrict: boolean,
  progress: (fraction: number) => void
): Uint16Array {
  const inVessels = anchors.filter((anchor) => anchor.inVessel)
  const teachers = inVessels.length > 0 ? inVessels : anchors
  // Interpolation hides a third of a voxel's noise. Neighbours share some of theirs, so joining them helps less than it might.
  const noiseOf = (anchor: Anchor): number => (1.5 * anchor.lumen.noise) / voxelCount(cells.bins) ** 0.35
  const isNoisy = teachers.some((anchor) => contrastOf(anchor.lumen) < 8 * noiseOf(anchor))
  const values = cells.means(sampler.volume.voxels, isNoisy, (fraction) => progress(0.5 * fraction))
  const noise = Math.max(...teachers.map(noiseOf)) * (isNoisy ? 0.4 : 1)

  const radiusMm = Math.min(AMPLE_RADIUS_MM, ...teachers.map((anchor) => anchor.radiusMm))
  const isThin =
    radiusMm < 2.2 * Math.max(...sampler.grid.spacingMm.filter((_, axis) => sampler.grid.size[axis] > 1)) &&
    radiusMm < 2.5
  const ceiling = brightLimit(sampler, teachers, isStrict)
  const costs = new CellCosts(cells.grid, values, { noise, ceiling, radiusMm, isThin, isStrict })
  const { range } = teachers[0].lumen
  if (range) {
    costs.rateByRange(range)
    return costs.finish()
  }
  const { size } = cells.grid
  for (let k = 0; k < size[2]; k += BLOCK) {
    progress(0.5 + (0.5 * k) / size[2])
    for (let j = 0; j < size[1]; j += BLOCK) {
      for (let i = 0; i < size[0]; i += BLOCK) {
        const middle = toPatient(cells.grid, [i + BLOCK / 2, j + BLOCK / 2, k + BLOCK / 2])
        let [total, background, weakness] = [0, 0, 0]
        for (const { centre, lumen } of teachers) {
          const weight = 1 / (distance(centre, middle) ** 2 + 1)
          total += weight
          background += weight * lumen.background
          weakness += weight / (contrastOf(lumen) || 1e-30)
        }
        costs.rate([i, j, k], background / total, total / weakness)
      }
    }
  }
  return costs.finish()
}

/**
 * In CT the lumen is a band, and a strict search takes it for a narrow one in any scan. A thin vessel shows less than
 * its true value, so it sets the top of the band higher.
 */
function brightLimit(sampler: Sampler, anchors: readonly Anchor[], isStrict: boolean): number {
  if (isStrict) return Math.max(...anchors.map(({ lumen }) => (lumen.level + lumen.ceiling) / 2))
  if (!sampler.isCt) return Infinity
  const voxelMm = Math.max(...sampler.grid.spacingMm)
  const limit = ({ lumen, radiusMm, inVessel }: Anchor): number =>
    lumen.ceiling + (inVessel ? contrastOf(lumen) * clamp(2 - radiusMm / voxelMm, 0, 1.5) : 0)
  return Math.max(...anchors.map(limit))
}
