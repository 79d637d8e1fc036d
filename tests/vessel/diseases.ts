// Disease drawn into a scan, along a vessel whose centreline is known.
import { arcLengths, nearestOnCurve, normalTo, pointAlong, tangentAt, type Curve } from '../../src/shared/volume/curve'
import { boxAround } from '../../src/shared/vessel/shape/cells'
import { toIndex, toOffset, toPatient } from '../../src/shared/volume/grid'
import { interpolate } from '../../src/shared/volume/interpolate'
import { dot, subtract } from '../../src/shared/volume/vec3'
import type { Range, Volume } from '../../src/shared/volume/volume'

/** A voxel near the stretch: how far through that it lies, from 0 to 1, how far off its axis, and how far to one side. */
interface Place {
  readonly share: number
  readonly offMm: number
  readonly sideMm: number
  readonly value: number
  /** The value in the middle of the stretch. */
  readonly lumen: number
}

export interface Disease {
  readonly reachMm: number
  valueAt(place: Place): number
}

const THROMBUS_HU = 45
const CALCIUM_HU = 1200

export function diseased(volume: Volume, centreline: Curve, [fromMm, toMm]: Range, disease: Disease): Volume {
  const { grid } = volume
  const lengths = arcLengths(centreline)
  const steps = Math.ceil((toMm - fromMm) / 5)
  const line = Array.from({ length: steps + 1 }, (_, n) =>
    pointAlong(centreline, lengths, fromMm + ((toMm - fromMm) * n) / steps)
  )
  const [x, y, z] = toIndex(grid, line[steps >> 1])
  const lumen = interpolate(volume, x, y, z)
  const { low, high } = boxAround(grid, line, disease.reachMm)
  const voxels = volume.voxels.slice()
  for (let k = low[2]; k < high[2]; k++) {
    for (let j = low[1]; j < high[1]; j++) {
      for (let i = low[0]; i < high[0]; i++) {
        const point = toPatient(grid, [i, j, k])
        const { segment, share: part, distanceMm: offMm } = nearestOnCurve(line, point)
        const share = (segment + part) / steps
        if (offMm > disease.reachMm || share === 0 || share === 1) continue
        const sideMm = dot(subtract(point, line[segment]), normalTo(tangentAt(line, segment), [1, 0, 0]))
        const offset = toOffset(grid.size, [i, j, k])
        voxels[offset] = disease.valueAt({ share, offMm, sideMm, value: voxels[offset], lumen })
      }
    }
  }
  return { grid, voxels }
}

export const aneurysm = (radiusMm: number): Disease => ({
  reachMm: radiusMm + 3,
  valueAt({ share, offMm, value, lumen }) {
    const wallMm = 7 + (radiusMm - 7) * Math.sin(Math.PI * share)
    return offMm < wallMm ? lumen : offMm < wallMm + 3 ? THROMBUS_HU : value
  }
})

/** A flap, with a false lumen that has this share of the contrast. */
export const dissection = (falseShare: number): Disease => ({
  reachMm: 18,
  valueAt: ({ sideMm, value }) =>
    value < THROMBUS_HU || sideMm < 0 ? value : THROMBUS_HU + (value - THROMBUS_HU) * (sideMm < 2 ? 0.25 : falseShare)
})

/** A lumen of this radius, or none, in thrombus or in calcium. */
export const narrowing = (radiusMm: number, isCalcified = false): Disease => ({
  reachMm: 7,
  valueAt: ({ offMm, value }) => (offMm < radiusMm ? value : isCalcified && offMm < 5.5 ? CALCIUM_HU : THROMBUS_HU)
})
