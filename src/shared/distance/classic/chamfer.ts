import { correctLabel } from './correct-label'
import type { Search } from './search'

/**
 * Iterated chamfer scans (C). The forward pass corrects each node from the neighbours before it in raster order, and
 * the backward pass from those after it. One round settles a binary image. A grey-weighted path winds, and each turn
 * against the scan takes another pass, so rounds go on until one changes nothing.
 */
export function chamferScans(search: Search): void {
  const arcs = search.graph.offsets.length
  search.plantSeeds()
  for (let changed = true; changed;) {
    const forward = scan(search, 1, 0, arcs / 2)
    const backward = scan(search, -1, arcs / 2, arcs)
    changed = forward || backward
  }
}

function scan(search: Search, direction: 1 | -1, firstArc: number, endArc: number): boolean {
  const { closed } = search.graph
  let changed = false
  let scanned = 0
  for (let node = direction > 0 ? 0 : closed.length - 1; node >= 0 && node < closed.length; node += direction) {
    if (closed[node]) continue
    search.visit(scanned++, 0)
    if (correctLabel(search, node, firstArc, endArc)) changed = true
  }
  return changed
}
