import type { Mesh } from './mesh'

/** Taubin's pair of steps, towards the neighbours' mean and back: it takes out ripples, and does not shrink the whole. */
const STEPS = [0.5, -0.53]
const ROUNDS = 8

/**
 * Evens out a closed mesh's triangles, and rounds the seams between vessels. vtk.js's windowed sinc filter is not used:
 * its gain is not quite 1, so it scales a surface about the origin, which moves a vessel far from it off its wall.
 */
export function smoothed({ points, triangles }: Mesh, progress: (fraction: number) => void): Float32Array {
  const moved = Float64Array.from(points)
  const sums = new Float64Array(points.length)
  const counts = new Uint8Array(points.length / 3)
  for (const point of triangles) counts[point]++
  for (let round = 0; round < ROUNDS; round++) {
    progress(round / ROUNDS)
    for (const step of STEPS) {
      sums.fill(0)
      // In a closed mesh, each neighbour of a point follows it in just one triangle.
      for (let n = 0; n < triangles.length; n++) {
        const point = 3 * triangles[n]
        const next = 3 * triangles[n % 3 === 2 ? n - 2 : n + 1]
        for (let axis = 0; axis < 3; axis++) sums[point + axis] += moved[next + axis]
      }
      for (let n = 0; n < moved.length; n++) moved[n] += step * (sums[n] / counts[Math.floor(n / 3)] - moved[n])
    }
  }
  return Float32Array.from(moved)
}
