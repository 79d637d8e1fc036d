// The tiles with work to do, in a binary heap by the least distance that each has not yet spread. While helpers
// run, it is used only under the lock.
import { LOOKS, QUEUE, QUEUE_ENTRY_BYTES, QUEUE_LENGTH, REACH, UNREACHED } from './layout'
import { stepBack, stepOn, tileStride } from './map'
import { OFFERS, TILE } from './scratch'

// A tile has nothing to do, waits in the queue, or is being visited.
const IDLE = 0
const WAITING = 1
const BUSY = 2

// Entry n holds tile n's fields, and the heap's place n. All start as 0.

/** u32: the bits of the key of a tile that is not idle. */
const KEY = 0
/** i32: where in the heap a waiting tile is. */
const PLACE = 4
/** u8: `IDLE`, `WAITING` or `BUSY`. */
const STATE = 8
/** u8: how many visits are under way to the tile or its neighbours. Two visits never share a voxel. */
const CLAIMS = 9
/** u8: 1 if the caller wants to hear of each visit. */
const WATCHED = 10
/** u8: 1 once it has had a slot. */
const LOADED = 11
/** i32: the tile at this place in the heap. */
const HELD = 12
/** The address of the slot with the tile's greys, or 0. */
const SLOT = 16

function entry(n: i32): usize {
  return load<usize>(QUEUE) + n * QUEUE_ENTRY_BYTES
}

function keyOf(tile: i32): u32 {
  return load<u32>(entry(tile), KEY)
}

function stateOf(tile: i32): i32 {
  return load<u8>(entry(tile), STATE)
}

export function isWaiting(tile: i32): bool {
  return stateOf(tile) == WAITING
}

/** Whether a tile is being visited, or is among those from which the next is chosen. */
export function isNeededSoon(tile: i32): bool {
  return stateOf(tile) == BUSY || (isWaiting(tile) && load<i32>(entry(tile), PLACE) < load<i32>(LOOKS))
}

export function isWatched(tile: i32): bool {
  return load<u8>(entry(tile), WATCHED) != 0
}

export function setWatched(tile: i32, watched: bool): void {
  store<u8>(entry(tile), watched, WATCHED)
}

export function slotOf(tile: i32): usize {
  return load<usize>(entry(tile), SLOT)
}

export function setSlot(tile: i32, slot: usize): void {
  store<usize>(entry(tile), slot, SLOT)
  store<u8>(entry(tile), 1, LOADED)
}

export function wasEverLoaded(tile: i32): bool {
  return load<u8>(entry(tile), LOADED) != 0
}

function tileAt(place: i32): i32 {
  return load<i32>(entry(place), HELD)
}

function put(tile: i32, place: i32): void {
  store<i32>(entry(place), tile, HELD)
  store<i32>(entry(tile), place, PLACE)
}

/** Puts a tile in the heap's free `place`, or as far above or below it as its key asks. */
function settle(tile: i32, place: i32): void {
  const key = keyOf(tile)
  for (; place > 0 && keyOf(tileAt((place - 1) >> 1)) > key; place = (place - 1) >> 1)
    put(tileAt((place - 1) >> 1), place)
  const length = load<i32>(QUEUE_LENGTH)
  for (let child = 2 * place + 1; child < length; child = 2 * place + 1) {
    if (child + 1 < length && keyOf(tileAt(child + 1)) < keyOf(tileAt(child))) child++
    if (keyOf(tileAt(child)) >= key) break
    put(tileAt(child), place)
    place = child
  }
  put(tile, place)
}

export function enqueue(tile: i32, key: u32): void {
  if (stateOf(tile) == IDLE) {
    store<u8>(entry(tile), WAITING, STATE)
    store<i32>(entry(tile), load<i32>(QUEUE_LENGTH), PLACE)
    store<i32>(QUEUE_LENGTH, load<i32>(QUEUE_LENGTH) + 1)
  } else if (key >= keyOf(tile)) return
  store<u32>(entry(tile), key, KEY)
  settle(tile, load<i32>(entry(tile), PLACE))
}

function placesToLookAt(): i32 {
  return min(load<i32>(QUEUE_LENGTH), load<i32>(LOOKS))
}

/** A tile within reach that has no slot, among the heap's first places, or -1. */
export function firstUnloaded(): i32 {
  for (let place = 0, end = placesToLookAt(); place < end; place++) {
    const tile = tileAt(place)
    if (slotOf(tile) == 0 && keyOf(tile) <= load<u32>(REACH)) return tile
  }
  return -1
}

/** Of those within reach there that have a slot and no busy neighbour, the one with the least key, or -1. */
export function bestFree(): i32 {
  let best = -1
  let bound = load<u32>(REACH) + 1
  for (let place = 0, end = placesToLookAt(); place < end; place++) {
    const tile = tileAt(place)
    if (keyOf(tile) >= bound || load<u8>(entry(tile), CLAIMS) != 0 || slotOf(tile) == 0) continue
    if (place == 0) return tile
    best = tile
    bound = keyOf(tile)
  }
  return best
}

/** Takes a waiting tile out of the heap, for a visit. */
export function claim(tile: i32): void {
  const place = load<i32>(entry(tile), PLACE)
  const last = load<i32>(QUEUE_LENGTH) - 1
  store<i32>(QUEUE_LENGTH, last)
  if (place < last) settle(tileAt(last), place)
  store<u8>(entry(tile), BUSY, STATE)
  countClaims(tile, 1)
}

/** Ends a visit, and queues the tiles that it left work for. */
export function unclaim(scratch: usize): void {
  const tile = load<i32>(scratch, TILE)
  store<u8>(entry(tile), IDLE, STATE)
  countClaims(tile, -1)
  for (let side = 0; side < 27; side++) {
    const key = load<u32>(scratch + 4 * side, OFFERS)
    if (key >= <u32>UNREACHED) continue
    enqueue(tile + (side % 3) - 1 + (((side / 3) % 3) - 1) * tileStride(1) + (side / 9 - 1) * tileStride(2), key)
  }
}

function countClaims(tile: i32, change: i32): void {
  const first = tile + stepBack(tile, 0)
  const last = tile + stepOn(tile, 0)
  const firstY = stepBack(tile, 1)
  const lastY = stepOn(tile, 1)
  for (let dz = stepBack(tile, 2), lastZ = stepOn(tile, 2); dz <= lastZ; dz++) {
    for (let dy = firstY; dy <= lastY; dy++) {
      for (let other = first; other <= last; other++) {
        const claims = entry(other + dy * tileStride(1) + dz * tileStride(2)) + CLAIMS
        store<u8>(claims, load<u8>(claims) + change)
      }
    }
  }
}
