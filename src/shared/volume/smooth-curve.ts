import type { PointLps } from './grid'
import type { Curve } from './curve'

/**
 * Local quadratic regression of evenly spaced points, with Gaussian weights of `sigma(n)` points about point `n`,
 * times each point's own weight. Unlike a moving mean, it neither cuts bends nor draws the ends in.
 */
export function smoothCurve(curve: Curve, sigma: (n: number) => number, weights?: ArrayLike<number>): PointLps[] {
  return curve.map((point, n) => {
    const fit = quadraticWeights(n, curve.length, sigma(n), weights)
    if (!fit) return point
    let [x, y, z] = [0, 0, 0]
    fit.shares.forEach((share, m) => {
      const other = curve[fit.first + m]
      x += share * other[0]
      y += share * other[1]
      z += share * other[2]
    })
    return [x, y, z]
  })
}

/** The share of each neighbour in the fitted value at `n`. Null when too few have any weight. */
function quadraticWeights(
  n: number,
  count: number,
  sigma: number,
  weights?: ArrayLike<number>
): { first: number; shares: number[] } | null {
  const reach = Math.ceil(3 * sigma)
  const first = Math.max(n - reach, 0)
  const shares: number[] = []
  let [s0, s1, s2, s3, s4] = [0, 0, 0, 0, 0]
  for (let m = first; m <= Math.min(n + reach, count - 1); m++) {
    const u = (m - n) / sigma
    const weight = Math.exp(-0.5 * u * u) * (weights?.[m] ?? 1)
    shares.push(weight)
    s0 += weight
    s1 += weight * u
    s2 += weight * u * u
    s3 += weight * u * u * u
    s4 += weight * u * u * u * u
  }
  const [a, b, c] = [s2 * s4 - s3 * s3, s2 * s3 - s1 * s4, s1 * s3 - s2 * s2]
  const determinant = s0 * a + s1 * b + s2 * c
  if (!(determinant > 1e-6 * s0 ** 3)) return null
  return {
    first,
    shares: shares.map((weight, m) => {
      const u = (first + m - n) / sigma
      return (weight * (a + b * u + c * u * u)) / determinant
    })
  }
}
