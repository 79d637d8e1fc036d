// The engine against scikit-image, the heap Dijkstra and another build. It prints the tables of docs/performance.md.
import type { Size3 } from '../../src/shared/volume/grid'
import { printAgainstPeer, printGrowth, printZipped, type Case } from '../distance/commands'
import { printAgainstHeap, printUpdates } from '../distance/in-process'
import { printWindow } from '../distance/window'
import type { Suite } from '../frame'

const IMAGE: Size3 = [960, 1164, 1]
const SMALL: Size3 = [256, 256, 100]
const LARGE: Size3 = [512, 512, 154]
const LONG: Size3 = [512, 512, 600]

const AGAINST_PEER: Case[] = [
  { size: IMAGE, kind: 'real', repeats: 3 },
  { size: SMALL, kind: 'real', repeats: 7, inFull: true },
  { size: SMALL, kind: 'noise', repeats: 7, inFull: true },
  { size: SMALL, kind: 'maze', repeats: 1 },
  { size: LARGE, kind: 'real', repeats: 3, inFull: true }
]
const GROWING: Case[] = [
  { size: SMALL, kind: 'real', repeats: 3 },
  { size: SMALL, kind: 'noise', repeats: 3 },
  { size: LARGE, kind: 'real', repeats: 3, inFull: true }
]

const suite: Suite = async (options) => {
  const { quick, folder } = options
  const chosen = (cases: Case[]): Case[] =>
    quick ? cases.filter(({ size }) => size !== LARGE).map((each) => ({ ...each, repeats: 1 })) : cases
  await printAgainstPeer(chosen(AGAINST_PEER), options)
  await printZipped(quick ? SMALL : LARGE, quick ? 1 : 3, options)
  await printGrowth(chosen(GROWING), options)
  await printAgainstHeap(quick ? [IMAGE] : [IMAGE, SMALL])
  await printUpdates(SMALL)
  await printWindow(quick ? SMALL : LONG, quick ? 1 : 5, folder)
}

export default suite
