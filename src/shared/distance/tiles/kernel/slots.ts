// The greys of the tiles about the front. The volume is outside the kernel's memory, so the caller copies a tile's
// greys into a slot before any thread may visit it.
import { FILLING, FIRST_SLOT, HAND, SLOT_BYTES, SLOT_COUNT, TILES_SEEN } from './layout'
import { isNeededSoon, isWaiting, setSlot, wasEverLoaded } from './queue'

/** i32, in a slot: the tile that it holds. */
const HOLDER = 0
/** How many slots of queued tiles are spared in looking for one to reuse. */
const MOST_SPARED = 8

/** Takes the slots in turn, so that the one filled longest ago goes first. */
function vacate(): usize {
  const count = load<u32>(SLOT_COUNT)
  let slot: usize = 0
  let isSpared = true
  for (let spared = 0; isSpared; spared++) {
    const turn = load<u32>(HAND)
    store<u32>(HAND, turn + 1)
    slot = load<usize>(FIRST_SLOT) + (turn % count) * load<u32>(SLOT_BYTES)
    const holder = turn < count ? -1 : load<i32>(slot, HOLDER)
    isSpared = holder >= 0 && (isNeededSoon(holder) || (isWaiting(holder) && spared < MOST_SPARED))
    if (holder >= 0 && !isSpared) setSlot(holder, 0)
  }
  return slot
}

/** Finds a slot for the caller to fill. It stays unused until `publish`. */
export function reserveFor(tile: i32): void {
  const slot = vacate()
  if (!wasEverLoaded(tile)) store<i32>(TILES_SEEN, load<i32>(TILES_SEEN) + 1)
  store<i32>(slot, tile, HOLDER)
  store<usize>(FILLING, slot)
}

/** Hands the slot that the caller has filled, if there is one, to its tile. */
export function publish(): void {
  const slot = load<usize>(FILLING)
  if (slot != 0) setSlot(load<i32>(slot, HOLDER), slot)
  store<usize>(FILLING, 0)
}
