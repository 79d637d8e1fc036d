// The tiles with work to do, in a binary heap by the least distance that each has not yet spread. Only the calling
// thread uses it.
import { BUSY, IDLE, OFFERS, QUEUE, QUEUE_ENTRY_BYTES, QUEUE_LENGTH, TILE, UNREACHED, WAITING } from './layout'
import { stepBack, stepOn, tileStride } from './map'

// Entry n holds tile n's fields, and the heap's place n. All start as 0.

/** u32: the bits of the key of a tile that is not idle. */
const KEY = 0
/** i32: where in the heap a waiting tile is. */
const PLACE = 4
/** u8: `IDLE`, `WAITING` or `BUSY`. */
const STATE = 8
/** u8: how many visits are under way to the tile or its neighbours. Two visits never share a voxel. */
const CLAIMS = 9
/** i32: the tile at this place in the heap. */
const HELD = 12

function entry(n: i32): usize {
  return load<usize>(QUEUE) + n * QUEUE_ENTRY_BYTES
}

export function keyOf(tile: i32): u32 {
  return load<u32>(entry(tile), KEY)
}

export function stateOf(tile: i32): i32 {
  return load<u8>(entry(tile), STATE)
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

/** Claims the free tile with the least key up to `reach`, among the heap's first `looks` places, or gives -1. */
export function claim(reach: u32, looks: i32): i32 {
  let best = -1
  let bound = reach + 1
  for (let place = 0, end = min(load<i32>(QUEUE_LENGTH), looks); place < end && best != 0; place++) {
    const tile = tileAt(place)
    if (keyOf(tile) >= bound || load<u8>(entry(tile), CLAIMS) != 0) continue
    best = place
    bound = keyOf(tile)
  }
  if (best < 0) return -1
  const tile = tileAt(best)
  const last = load<i32>(QUEUE_LENGTH) - 1
  store<i32>(QUEUE_LENGTH, last)
  if (best < last) settle(tileAt(last), best)
  store<u8>(entry(tile), BUSY, STATE)
  countClaims(tile, 1)
  return tile
}

/** Ends the visit of a slot, and queues the tiles that it left work for. */
export function unclaim(slot: usize): void {
  const tile = load<i32>(slot, TILE)
  store<u8>(entry(tile), IDLE, STATE)
  countClaims(tile, -1)
  for (let side = 0; side < 27; side++) {
    const key = load<u32>(slot + 4 * side, OFFERS)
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
