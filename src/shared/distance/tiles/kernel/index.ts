// The tile kernel, in AssemblyScript. It has no memory of its own: all that it needs is in the slot (see layout.ts).
import { DOCS, GRAYMAT, WDOCS } from './arcs'
import { readFace, writeFace } from './faces'
import { COST, JUST_LOADED, MAX_PLANES, NEWS, OWING, REMAINING, WORK } from './layout'
import { leastKey, prepare } from './slot'
import { sweep } from './sweep'

export { clear, lowerWalls, raiseWalls } from './slot'

/** Takes the news from a tile's faces, spreads it through the tile up to the limit, and passes on what changed. */
export function visit(slot: usize): void {
  const news = load<i32>(slot, NEWS)
  if (news == JUST_LOADED) prepare(slot)
  for (let face = 0; face < 6; face++) if (news & (1 << face)) readFace(slot, face)

  // The first sweep runs away from the faces that brought news.
  let dy = news & (1 << 3) ? -1 : 1
  let dz = news & (1 << 5) ? -1 : 1
  for (let z = 0; z < MAX_PLANES; z++) store<u64>(slot + 8 * z, 0, OWING)
  store<i32>(slot, 0, WORK)
  for (let first = true; sweepByCost(slot, dy, dz, first); first = false) {
    dy = -dy
    dz = -dz
  }

  for (let face = 0; face < 6; face++) writeFace(slot, face)
  store<u32>(slot, leastKey(slot), REMAINING)
}

// The build inlines everything but exports, so each of these three is the one sweep, compiled for one cost.

export function sweepGraymat(slot: usize, dy: i32, dz: i32, first: bool): bool {
  return sweep(GRAYMAT, slot, dy, dz, first)
}

export function sweepDocs(slot: usize, dy: i32, dz: i32, first: bool): bool {
  return sweep(DOCS, slot, dy, dz, first)
}

export function sweepWdocs(slot: usize, dy: i32, dz: i32, first: bool): bool {
  return sweep(WDOCS, slot, dy, dz, first)
}

function sweepByCost(slot: usize, dy: i32, dz: i32, first: bool): bool {
  const cost = load<i32>(slot, COST)
  if (cost == GRAYMAT) return sweepGraymat(slot, dy, dz, first)
  return cost == DOCS ? sweepDocs(slot, dy, dz, first) : sweepWdocs(slot, dy, dz, first)
}
