import type { NodeQueue } from './queues/queue'
import type { Search } from './search'

/**
 * Gedda's algorithm 2, which is Dijkstra's: take the nearest node off the queue, fix its distance for good, and offer
 * its neighbours a path through it. All label-setting methods are this loop, and differ only in the queue.
 *
 * A queue without a tracker never says that it `has` a node. It gains a duplicate at each improvement, and the
 * copies that come out after the first are passed over.
 */
export function bestFirst(search: Search, queue: NodeQueue): void {
  const { graph, distances } = search
  const { offsets, closed } = graph
  search.plantSeeds((seed) => queue.push(seed, 0))

  // The paper's set E of expanded nodes is kept with the wall, in `closed`: one test then skips both.
  let expanded = 0
  while (queue.size > 0) {
    search.visit(expanded, queue.size)
    const node = queue.pop()
    const distance = distances[node]
    if (closed[node] || distance > search.limit) continue
    closed[node] = 1
    expanded++

    for (let arc = 0; arc < offsets.length; arc++) {
      const neighbour = node + offsets[arc]
      if (closed[neighbour]) continue
      const known = distances[neighbour]
      const offered = Math.fround(distance + graph.weight(node, arc))
      if (offered >= known) continue
      distances[neighbour] = offered
      if (queue.has(neighbour)) queue.lower(neighbour, known, offered)
      else queue.push(neighbour, offered)
    }
  }
}
