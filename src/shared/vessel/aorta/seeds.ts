import { median, solveLinear } from '../../statistics'
import { toPatient, type PointLps } from '../../volume/grid'
import { normalize, scale, type Vec3 } from '../../volume/vec3'
import { halfDirections } from '../learn/local-tube'
import type { Blood } from './blood'
import { fitAortic, fitRing, type Ring } from './ring'

/** The narrowest and the widest lumen that is looked for. An aneurysm may be wider, and is reached from its neck. */
export const AORTA_RADIUS_MM = [5, 24] as const
/** A seed gains nothing by being wider than this: the heart's chambers are. */
const USUAL_RADIUS_MM = 10
/** The scan is probed this far apart. Each layer is shifted, so that no straight vessel slips between the probes. */
const PROBE_PITCH_MM = 7
const LAYER_SHIFT = [0.7549, 0.5698]
/** A probe's lumen must reach this far on every side. */
const CORE_MM = 3
const LEAST_ROUNDNESS = 0.6
/** Marrow has bright walls all round. An aorta has some stretch with neither a stent nor much calcium. */
const MOST_BRIGHTNESS = 0.4
/** The lumen must go on for this many radii along its axis, both ways together. A ball has 2. */
const LEAST_RUN_RADII = 3.5
const CHORD_REACH_MM = 50
const CHORD_STEP_MM = 2

/** Round cross-sections of wide vessels all over the scan, the likeliest first. */
export function findSeeds(blood: Blood, progress: (fraction: number) => void): Ring[] {
  const { grid } = blood.sampler
  const directions = halfDirections(blood.sampler, 13)
  const [di, dj, dk] = grid.spacingMm.map((mm) => PROBE_PITCH_MM / mm)
  const seeds: Ring[] = []
  for (let layer = 0, k = dk / 2; k < grid.size[2] - 1; layer++, k += dk) {
    progress(k / grid.size[2])
    const [i0, j0] = LAYER_SHIFT.map((shift) => (layer * shift) % 1)
    for (let j = j0 * dj; j < grid.size[1] - 1; j += dj) {
      for (let i = i0 * di; i < grid.size[0] - 1; i += di) {
        if (blood.sampler.valueAtIndex([i, j, k]) <= blood.range[0]) continue
        const seed = seedAt(blood, toPatient(grid, [i, j, k]), directions)
        if (seed) seeds.push(seed)
      }
    }
  }
  const promise = ({ roundness, radiusMm }: Ring): number =>
    roundness ** 4 * Math.sqrt(Math.min(radiusMm, USUAL_RADIUS_MM))
  return seeds.sort((a, b) => promise(b) - promise(a))
}

function seedAt(blood: Blood, point: PointLps, directions: readonly Vec3[]): Ring | null {
  const values = blood.valuesAround(point, CORE_MM)
  const level = median(values)
  const band = blood.bandOf(level)
  if (level <= blood.range[0] || level > blood.range[1]) return null
  if (values.some((value) => value < band[0] || value > band[1])) return null

  const chordMm = (through: PointLps, direction: Vec3): number =>
    [1, -1].reduce(
      (sum, way) =>
        sum + blood.wallOn(blood.sampler.ray(through, scale(direction, way)), level, CHORD_STEP_MM, CHORD_REACH_MM).mm,
      0
    )
  const chordsMm = directions.map((direction) => chordMm(point, direction))
  const guessMm = Math.min(...chordsMm) / 2
  if (guessMm > AORTA_RADIUS_MM[1]) return null
  const axis = axisOf(directions, chordsMm)
  const first = fitRing(blood, point, axis, guessMm + CORE_MM)
  if (!first || first.roundness < 0.7 * LEAST_ROUNDNESS || !blood.sampler.holds(first.centre)) return null
  const ring = fitAortic(blood, first.centre, axis, first.radiusMm)
  if (!ring || ring.roundness < LEAST_ROUNDNESS || ring.brightness > MOST_BRIGHTNESS) return null
  if (ring.radiusMm < AORTA_RADIUS_MM[0] || ring.radiusMm > AORTA_RADIUS_MM[1]) return null
  return chordMm(ring.centre, axis) > LEAST_RUN_RADII * ring.radiusMm ? ring : null
}

/** The direction in which the chords through a point of a cylinder are longest: see `findAxis`. */
function axisOf(directions: readonly Vec3[], chordsMm: readonly number[]): Vec3 {
  const form = [0, 1, 2].map((row) =>
    [0, 1, 2].map((column) => directions.reduce((sum, d, n) => sum + (d[row] * d[column]) / (chordsMm[n] + 1) ** 2, 0))
  )
  let axis = directions[chordsMm.indexOf(Math.max(...chordsMm))]
  for (let round = 0; round < 8; round++) {
    const [x, y, z] = solveLinear(form.map((row, n) => [...row, axis[n]]))
    axis = normalize([x, y, z])
  }
  return axis
}
