import type { Station } from '../../protocol/route'
import { runsOf } from '../../statistics'

export interface Stretch {
  fromMm: number
  toMm: number
}

/** Stretches that are closer than this are one. */
const JOINED_MM = 4

/** The runs of flagged stations, each out to the stations on either side of it. */
export function stretchesOf(stations: readonly Station[], flags: readonly boolean[]): Stretch[] {
  const joined: Stretch[] = []
  for (const [first, last] of runsOf(flags)) {
    const fromMm = stations[Math.max(first - 1, 0)].alongMm
    const toMm = stations[Math.min(last + 1, stations.length - 1)].alongMm
    const previous = joined.at(-1)
    if (previous && fromMm - previous.toMm < JOINED_MM) previous.toMm = toMm
    else joined.push({ fromMm, toMm })
  }
  return joined
}
