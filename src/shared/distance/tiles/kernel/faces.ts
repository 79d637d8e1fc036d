// Neighbouring tiles overlap by one layer of voxels, so every arc lies within some tile. They talk through a face:
// a copy of that layer, which holds the least distances that either has found.
import { FACES, GREYS, KEY_BYTES, OFFERS, PLANES, ROWS, SPREAD, UNREACHED, WALL } from './layout'
import { gains } from './rows'
import { keyAt, leastLane, rowAt, rowCount } from './slot'

/** A face across the rows holds one voxel of each row: the first or the last. */
function endOfRow(face: i32): i32 {
  return face == 0 ? 0 : GREYS - 4
}

/** The other faces hold whole rows: one from each plane, or all of one plane. */
function rowsOnFace(slot: usize, face: i32): i32 {
  return face < 4 ? load<i32>(slot, PLANES) : load<i32>(slot, ROWS)
}

function rowOnFace(slot: usize, face: i32, index: i32): i32 {
  const rows = load<i32>(slot, ROWS)
  if (face < 4) return index * rows + (face & 1) * (rows - 1)
  return index + (face & 1) * (rowCount(slot) - rows)
}

/** Takes what the neighbour has improved on a face. */
export function readFace(slot: usize, face: i32): void {
  const shared = load<usize>(slot + 4 * face, FACES)
  if (shared == 0) return
  const keys = keyAt(slot, 0)
  if (face < 2) {
    for (let index = rowCount(slot) - 1; index >= 0; index--) {
      const voxel = rowAt(slot, index) + endOfRow(face)
      const offered = load<i32>(shared + 4 * index)
      if (offered >= load<i32>(voxel)) continue
      const key = keys + index * KEY_BYTES
      store<i32>(voxel, offered)
      store<u32>(key, min<u32>(load<u32>(key), offered))
    }
    return
  }
  for (let index = rowsOnFace(slot, face) - 1; index >= 0; index--) {
    const row = rowOnFace(slot, face, index)
    const key = keys + row * KEY_BYTES
    let least = v128.load(key)
    for (let at = 0; at < GREYS; at += 16) {
      const before = v128.load(rowAt(slot, row) + at)
      const after = i32x4.min_s(before, v128.load(shared + index * GREYS + at))
      v128.store(rowAt(slot, row) + at, after)
      least = i32x4.min_u(least, gains(after, before))
    }
    v128.store(key, least)
  }
}

/** Gives the neighbour what this visit has improved on a face, and notes the least of it as the offer. */
export function writeFace(slot: usize, face: i32): void {
  const shared = load<usize>(slot + 4 * face, FACES)
  const offer = shared == 0 ? <u32>UNREACHED : face < 2 ? writeEnds(slot, face, shared) : writeRows(slot, face, shared)
  store<u32>(slot + 4 * face, offer, OFFERS)
}

function writeEnds(slot: usize, face: i32, shared: usize): u32 {
  const rows = load<i32>(slot, ROWS)
  let least = <u32>UNREACHED
  for (let z = load<i32>(slot, PLANES) - 1; z >= 0; z--) {
    for (let spread = load<u64>(slot + 8 * z, SPREAD); spread != 0; spread &= spread - 1) {
      const index = z * rows + <i32>ctz(spread)
      const before = load<u32>(shared + 4 * index)
      const after = min<u32>(before, load<u32>(rowAt(slot, index) + endOfRow(face)))
      store<u32>(shared + 4 * index, after)
      least = min<u32>(least, after | -(<u32>(after == before)))
    }
  }
  return least
}

function writeRows(slot: usize, face: i32, shared: usize): u32 {
  let least = i32x4.splat(WALL)
  for (let index = rowsOnFace(slot, face) - 1; index >= 0; index--) {
    const row = rowAt(slot, rowOnFace(slot, face, index))
    for (let at = 0; at < GREYS; at += 16) {
      const before = v128.load(shared + index * GREYS + at)
      const after = i32x4.min_u(before, v128.load(row + at))
      v128.store(shared + index * GREYS + at, after)
      least = i32x4.min_u(least, gains(after, before))
    }
  }
  return leastLane(least)
}
