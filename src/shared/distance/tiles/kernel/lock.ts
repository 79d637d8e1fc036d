// How threads take turns at the queue, and wait for work. With one thread, nothing here ever waits.
import { IDLERS, LOCK, SIGNAL, SLEEPERS } from './layout'

const FREE = 0
const HELD = 1
/** Held, and some thread sleeps until it is free. */
const WANTED = 2

// A wait is usually shorter than the trip through the system's scheduler, so a thread first looks this many times.
const LOCK_SPINS = 4000
const SIGNAL_SPINS = 100000

export function lock(): void {
  for (let spins = 0; spins < LOCK_SPINS; spins++) {
    if (atomic.load<i32>(LOCK) == FREE && atomic.cmpxchg<i32>(LOCK, FREE, HELD) == FREE) return
  }
  while (atomic.xchg<i32>(LOCK, WANTED) != FREE) atomic.wait<i32>(LOCK, WANTED, -1)
}

export function unlock(): void {
  if (atomic.xchg<i32>(LOCK, FREE) == WANTED) atomic.notify(LOCK, 1)
}

/** Unlocks, and if there is `news`, tells the threads that wait for some. */
export function unlockWith(news: bool): void {
  if (news) atomic.add<i32>(SIGNAL, 1)
  unlock()
  if (news && atomic.load<i32>(SLEEPERS) > 0) atomic.notify(SIGNAL, -1)
}

export function anyIdle(): bool {
  return atomic.load<i32>(IDLERS) > 0
}

/** Unlocks, and waits for news. */
export function unlockAndWait(): void {
  const seen = atomic.load<i32>(SIGNAL)
  atomic.add<i32>(IDLERS, 1)
  unlock()
  let spins = 0
  while (spins < SIGNAL_SPINS && atomic.load<i32>(SIGNAL) == seen) spins++
  if (spins == SIGNAL_SPINS) {
    atomic.add<i32>(SLEEPERS, 1)
    atomic.wait<i32>(SIGNAL, seen, -1)
    atomic.sub<i32>(SLEEPERS, 1)
  }
  atomic.sub<i32>(IDLERS, 1)
}
