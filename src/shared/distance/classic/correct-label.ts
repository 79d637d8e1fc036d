import type { Search } from './search'

/**
 * The step that all label-correcting methods repeat: lowers a node's distance to the best that its neighbours
 * `firstArc` to `endArc - 1` offer, and says whether it fell.
 */
export function correctLabel(search: Search, node: number, firstArc: number, endArc: number): boolean {
  const { graph, distances } = search
  let least = Infinity
  for (let arc = firstArc; arc < endArc; arc++) {
    // The wall stays infinitely far, so it needs no test.
    const offered = Math.fround(distances[node + graph.offsets[arc]] + graph.weight(node, arc))
    if (offered < least) least = offered
  }
  if (least >= distances[node] || least > search.limit) return false
  distances[node] = least
  return true
}
