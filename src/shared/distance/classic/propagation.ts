import { correctLabel } from './correct-label'
import type { WorkList } from './queues/work-list'
import type { Search } from './search'

/**
 * Gedda's algorithm 1: take a node off the list, correct it from its neighbours, and if its distance fell, list them
 * all. No distance is final until the list is empty. A LIFO list makes the search depth-first (PL, PLA), and a FIFO
 * list breadth-first (PF, PFA).
 */
export function propagate(search: Search, list: WorkList): void {
  const { distances } = search
  const { offsets, closed } = search.graph
  const listNeighbours = (node: number): void => {
    for (let arc = 0; arc < offsets.length; arc++) {
      const neighbour = node + offsets[arc]
      if (!closed[neighbour] && distances[neighbour] > 0) list.add(neighbour)
    }
  }
  search.plantSeeds(listNeighbours)

  let reached = 0
  while (list.size > 0) {
    search.visit(reached, list.size)
    const node = list.take()
    const isNew = distances[node] === Infinity
    if (!correctLabel(search, node, 0, offsets.length)) continue
    if (isNew) reached++
    listNeighbours(node)
  }
}
