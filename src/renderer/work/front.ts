/** An organ fills at a small share of the greatest distance, so unless it `isEven`, the slider spends most of its way there. */
const POWER = 3

/** The front at a share of the slider, from 0 to 1. Its end takes in every reached voxel. */
export function frontAt(share: number, maxDistance: number, isEven = false): number {
  return share >= 1 ? Math.ceil(maxDistance) : Number((maxDistance * share ** (isEven ? 1 : POWER)).toPrecision(4))
}

export function shareOf(front: number, maxDistance: number, isEven = false): number {
  return maxDistance > 0 ? Math.min(1, (front / maxDistance) ** (isEven ? 1 : 1 / POWER)) : 1
}

/** How many distances are at most `front`: exactly, or estimated from about `samples` of them. */
export function countWithin(distances: Float32Array, front: number, samples = Infinity): number {
  // An odd stride does not keep to the same columns of a scan that is 512 wide.
  const stride = Math.floor(distances.length / samples) | 1
  let count = 0
  for (let offset = 0; offset < distances.length; offset += stride) if (distances[offset] <= front) count++
  return count * stride
}
