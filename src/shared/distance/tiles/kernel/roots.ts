// WDOCS waits for its square roots, so the arcs between two rows are worked out once in a visit, for both directions.
import { arc, WDOCS } from './arcs'
import { MAX_ROWS_IN_TILE } from './layout'
import { GREYS, KNOWN_PAIRS, shiftDown } from './scratch'

/** A row keeps the arcs to the four of its neighbours that come before it. */
export const PAIRS_PER_ROW = 4
/** Four vectors each: straight across, to the next voxel along the row, and to the one before. */
export const PAIR_BYTES = 192
export const ONWARDS = 64
export const BACKWARDS = 128

export function forgetPairs(scratch: usize): void {
  for (let at = 0; at < PAIRS_PER_ROW * MAX_ROWS_IN_TILE; at += 16)
    v128.store(scratch + at, i32x4.splat(0), KNOWN_PAIRS)
}

// prettier-ignore
export function fillPair(
  across: usize, onwards: usize, backwards: usize, source: usize, g0: v128, g1: v128, g2: v128, g3: v128, straight: v128, slanted: v128
): void {
  const s0 = v128.load(source, GREYS), s1 = v128.load(source, GREYS + 16)
  const s2 = v128.load(source, GREYS + 32), s3 = v128.load(source, GREYS + 48)
  v128.store(across, arc(WDOCS, s0, g0, straight), 0)
  v128.store(onwards, arc(WDOCS, s0, g1, slanted), 0)
  v128.store(backwards, arc(WDOCS, s1, g0, slanted), 0)
  v128.store(across, arc(WDOCS, s1, g1, straight), 16)
  v128.store(onwards, arc(WDOCS, s1, g2, slanted), 16)
  v128.store(backwards, arc(WDOCS, s2, g1, slanted), 16)
  v128.store(across, arc(WDOCS, s2, g2, straight), 32)
  v128.store(onwards, arc(WDOCS, s2, g3, slanted), 32)
  v128.store(backwards, arc(WDOCS, s3, g2, slanted), 32)
  v128.store(across, arc(WDOCS, s3, g3, straight), 48)
  v128.store(onwards, arc(WDOCS, s3, shiftDown(g0, g0), slanted), 48)
  v128.store(backwards, arc(WDOCS, shiftDown(s0, s0), g3, slanted), 48)
}
