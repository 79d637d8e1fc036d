import { lanes, mulAdd, positive, whole } from './lanes'

/**
 * Turns values into shares of the lumen's contrast, in place, and writes those held to 0 and the cap.
 * A share rises along one line and falls along another, which only the user's range has.
 * Arguments: a plane's bytes, values, target; each line's slope and offset, the greatest share, the cap.
 */
export function normalise(plane: i32): void {
  const values = whole(1)
  const target = whole(2)
  const end = (plane + 1) * whole(0)
  for (let at = plane * whole(0); at < end; at += 16) {
    const value = v128.load(values + at)
    const lines = f32x4.pmin(mulAdd(value, lanes(0), lanes(1)), mulAdd(value, lanes(2), lanes(3)))
    const share = f32x4.pmin(lines, lanes(4))
    v128.store(values + at, share)
    v128.store(target + at, f32x4.pmin(positive(share), lanes(5)))
  }
}

/** Takes another tubularity, with its scale, where it is greater. Arguments: a plane's bytes, best, other, their scales or 0. */
export function keepBest(plane: i32): void {
  const best = whole(1)
  const other = whole(2)
  const scales = whole(3)
  const end = (plane + 1) * whole(0)
  for (let at = plane * whole(0); at < end; at += 16) {
    const kept = v128.load(best + at)
    const offered = v128.load(other + at)
    v128.store(best + at, f32x4.pmax(kept, offered))
    if (scales == 0) continue
    v128.store(scales + at, v128.bitselect(v128.load(whole(4) + at), v128.load(scales + at), f32x4.gt(offered, kept)))
  }
}
