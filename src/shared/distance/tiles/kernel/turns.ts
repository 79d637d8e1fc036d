// What a thread does between two visits, under the lock.
import { COMMIT_END, COMMITTED, NEWS, RUNNING, UNDER_WAY } from './layout'
import { anyIdle } from './lock'
import { bestFree, claim, isWatched, unclaim } from './queue'
import { TILE } from './scratch'

const SYSTEM_PAGE_BYTES = 4096
const PAGE_BYTES = 65536

/** Claims the best tile that can be visited now, or gives -1. */
export function beginVisit(): i32 {
  const tile = load<i32>(RUNNING) ? bestFree() : -1
  if (tile < 0) return -1
  claim(tile)
  store<i32>(UNDER_WAY, load<i32>(UNDER_WAY) + 1)
  return tile
}

export function endVisit(scratch: usize): void {
  unclaim(scratch)
  if (isWatched(load<i32>(scratch, TILE))) store<i32>(NEWS, 1)
  store<i32>(UNDER_WAY, load<i32>(UNDER_WAY) - 1)
}

/** Whether a thread that waits would find a tile. A lone tile is kept back: handing it over would gain nothing. */
export function hasSpareWork(): bool {
  return anyIdle() && load<i32>(RUNNING) != 0 && bestFree() >= 0
}

/** Takes on the next page of memory that is to be committed, and gives its number, or -1. */
export function nextToCommit(): i32 {
  const page = load<i32>(COMMITTED)
  if (page >= load<i32>(COMMIT_END)) return -1
  store<i32>(COMMITTED, page + 1)
  return page
}

/** Writes to a page without changing it, so other threads may be at work there. */
export function commit(page: i32): void {
  for (let at = 0; at < PAGE_BYTES; at += SYSTEM_PAGE_BYTES) atomic.add<i32>(page * PAGE_BYTES + at, 0)
}
