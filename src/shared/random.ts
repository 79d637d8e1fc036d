/** A repeatable source of numbers in [0, 1): a 32-bit counter passed through an integer hash. */
export function seededRandom(seed: number): () => number {
  let counter = Math.imul(seed, 0x85ebca6b)
  return () => {
    counter = (counter + 0x9e3779b9) | 0
    let bits = Math.imul(counter ^ (counter >>> 16), 0x7feb352d)
    bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b)
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32
  }
}
