import { HARMONICS, SECTION_RAYS } from './section'
import { median, middleOf, runsOf } from '../../statistics'

type Radii = readonly number[]

/** Outlines are averaged over so many voxels along the route, and their shapes over so many. */
const FINE_VOXELS = 0.7
const CALM_VOXELS = 5
/** The deviation of normal noise is this many times its median size. In an outline it is at most this share of a voxel. */
const DEVIATION_PER_MEDIAN = 1.48
const MOST_NOISE_VOXELS = 0.25
/** Half of a detail is kept at so many deviations. */
const KEPT_DEVIATIONS = 4

/**
 * Takes the noise out of a row of outlines, `stepMm` apart, without flattening a plaque or a stenosis. The least of
 * thousands of noisy diameters would otherwise always be too small.
 *
 * Each outline is averaged with its neighbours over less than the scan resolves. Its shape is also averaged over a
 * few voxels, and differences from that calmer shape are kept only where they stand out from the noise.
 */
export function steadyOutlines(outlines: readonly (Radii | null)[], stepMm: number, voxelMm: number): (Radii | null)[] {
  const steady = [...outlines]
  for (const [first, last] of runsOf(outlines.map((outline) => outline !== null))) {
    const run = outlines.slice(first, last + 1).filter((outline) => outline !== null)
    const fine = averageAlong(medianAlong(run, Math.ceil(voxelMm / stepMm)), (FINE_VOXELS * voxelMm) / stepMm).map(
      averageRound
    )
    const sizes = fine.map((radii) => radii.reduce((a, b) => a + b) / radii.length)
    const shapes = fine.map((radii, n) => radii.map((mm) => mm / sizes[n]))
    const calm = averageAlong(shapes, (CALM_VOXELS * voxelMm) / stepMm).map(broadShape)
    const details = fine.map((radii, n) => radii.map((mm, ray) => mm - sizes[n] * calm[n][ray]))
    const noiseMm = Math.min(
      DEVIATION_PER_MEDIAN * median(details.flatMap((radii, n) => (n % 4 === 0 ? radii.map(Math.abs) : []))),
      MOST_NOISE_VOXELS * voxelMm
    )
    fine.forEach((radii, n) => {
      steady[first + n] = radii.map(
        (mm, ray) => mm - details[n][ray] / (1 + (details[n][ray] / (KEPT_DEVIATIONS * noiseMm + 1e-9)) ** 4)
      )
    })
  }
  return steady
}

/** The median of each outline and the two that are `apart` places from it, or as near that as the row allows. */
function medianAlong(run: readonly Radii[], apart: number): Radii[] {
  return run.map((radii, n) => {
    const reach = Math.min(apart, n, run.length - 1 - n)
    return radii.map((mm, ray) => middleOf(run[n - reach][ray], mm, run[n + reach][ray]))
  })
}

function averageAlong(run: readonly Radii[], sigma: number): Radii[] {
  const weights = Array.from({ length: Math.ceil(2 * sigma) + 1 }, (_, apart) => Math.exp(-0.5 * (apart / sigma) ** 2))
  return run.map((radii, n) => {
    const sums = radii.map(() => 0)
    let total = 0
    for (let m = Math.max(n + 1 - weights.length, 0); m < Math.min(n + weights.length, run.length); m++) {
      const weight = weights[Math.abs(m - n)]
      total += weight
      for (let ray = 0; ray < sums.length; ray++) sums[ray] += weight * run[m][ray]
    }
    return sums.map((sum) => sum / total)
  })
}

/** Takes out what changes from one ray to the next. Its weights leave the peak of an oval as high as it was. */
function averageRound(radii: Radii): Radii {
  const count = radii.length
  const pair = (ray: number, apart: number): number =>
    radii[(ray + count - apart) % count] + radii[(ray + apart) % count]
  return radii.map((mm, ray) => Math.max((10 * mm + 4 * pair(ray, 1) - pair(ray, 2)) / 16, mm / 2))
}

/** The oval, off centre or not, that is nearest to an outline. An ellipse's 1 / r^2 has no harmonic above the second. */
function broadShape(radii: Radii): Radii {
  const inverse = radii.map((radius) => radius ** -2)
  const shape = radii.map(() => 0)
  for (let term = 0; term < HARMONICS[0].length; term++) {
    let sum = 0
    for (let ray = 0; ray < SECTION_RAYS; ray++) sum += inverse[ray] * HARMONICS[ray][term]
    for (let ray = 0; ray < SECTION_RAYS; ray++)
      shape[ray] += ((term ? 2 : 1) * sum * HARMONICS[ray][term]) / SECTION_RAYS
  }
  const least = Math.min(...inverse)
  return shape.map((value) => 1 / Math.sqrt(Math.max(value, least)))
}
