// The tile kernel, in AssemblyScript. It has no memory of its own (see layout.ts and scratch.ts).
// The build inlines every function of the other files, so each `sweep...` below is the one sweep, compiled for one cost.
import { DOCS, GRAYMAT, WDOCS } from './arcs'
import { axisToFace, headingAlong, turn, turnBack, UNTURNED } from './facing'
import { COMMIT_END, COST, DONE, GOING, LEADER_WAITS, NEWS, PAGES, REACH, RUNNING, UNDER_WAY } from './layout'
import { lock, unlock, unlockAndWait, unlockWith } from './lock'
import { clearOwned } from './map'
import { enqueue, firstUnloaded, setWatched } from './queue'
import { forgetPairs } from './roots'
import { listSources } from './rows'
import { scatter } from './scatter'
import { CHANGED, extentOf, LIMIT, OWING, PENDING } from './scratch'
import { publish, reserveFor } from './slots'
import { surveyMap } from './survey'
import { sweepPlane } from './sweep'
import { beginVisit, commit, endVisit, hasSpareWork, nextToCommit } from './turns'
import { enter, fillSets, firstDy, firstDz, gatherAll, gatherOnce } from './visit'

/** `lead` returns after so many visits at most, so that its caller can report, and hear a cancel. */
const VISITS_PER_CALL = 64

export function clear(tile: i32): void {
  clearOwned(tile)
}

export function offer(tile: i32, key: f32): void {
  enqueue(tile, reinterpret<u32>(key))
}

export function watch(tile: i32, watched: bool): void {
  setWatched(tile, watched)
}

export function survey(voxels: i32, to: usize): void {
  surveyMap(voxels, to)
}

export function askToCommit(pages: i32): void {
  lock()
  store<i32>(PAGES, memory.size())
  store<i32>(COMMIT_END, pages)
  unlockWith(true)
}

export function start(reach: f32): void {
  lock()
  store<i32>(PAGES, memory.size())
  store<f32>(REACH, min(abs(reach), f32.MAX_VALUE))
  store<i32>(NEWS, 0)
  store<i32>(RUNNING, 1)
  unlock()
}

export function stop(): void {
  lock()
  store<i32>(RUNNING, 0)
  publish()
  while (load<i32>(UNDER_WAY) > 0) waitForHelpers()
  unlock()
}

export function lead(scratch: usize): i32 {
  lock()
  publish()
  let outcome = GOING
  for (let visits = 0; visits < VISITS_PER_CALL && !load<i32>(NEWS);) {
    const unloaded = firstUnloaded()
    if (unloaded >= 0) {
      reserveFor(unloaded)
      outcome = unloaded
      break
    }
    if (visitNext(scratch)) visits++
    else if (load<i32>(UNDER_WAY) > 0) waitForHelpers()
    else {
      outcome = DONE
      break
    }
  }
  unlockWith(outcome >= 0 && hasSpareWork())
  return outcome
}

/** A helper's whole life. */
export function help(scratch: usize): void {
  for (;;) {
    lock()
    // Growing by nothing brings this thread's view of the memory up to date.
    if (memory.size() < load<i32>(PAGES)) memory.grow(0)
    if (visitNext(scratch)) {
      unlockWith(load<i32>(LEADER_WAITS) != 0)
      continue
    }
    const page = nextToCommit()
    if (page < 0) unlockAndWait()
    else {
      unlock()
      commit(page)
    }
  }
}

/** Under the lock, which it gives up meanwhile. */
export function waitForHelpers(): void {
  store<i32>(LEADER_WAITS, 1)
  unlockAndWait()
  lock()
  store<i32>(LEADER_WAITS, 0)
}

/** Visits the best free tile, if there is one. It is called under the lock, and gives that up for the visit. */
export function visitNext(scratch: usize): bool {
  const tile = beginVisit()
  if (tile < 0) return false
  store<f32>(scratch, load<f32>(REACH), LIMIT)
  unlockWith(hasSpareWork())
  visit(tile, scratch)
  lock()
  endVisit(scratch)
  return true
}

/** Spreads a tile's marked rows through it, up to the limit, and passes on what changed. */
export function visit(tile: i32, scratch: usize): void {
  enter(scratch, tile)
  const facing = axisToFace(scratch)
  if (facing == UNTURNED) {
    settle(scratch, facing, firstDy(scratch), firstDz(scratch))
  } else {
    const dy = headingAlong(scratch, facing == 1 ? 2 : 1)
    const dz = headingAlong(scratch, facing)
    gatherAll(scratch)
    turn(scratch, facing)
    fillSets(scratch, PENDING)
    settle(scratch, facing, dy, dz)
    turnBack(scratch, facing)
    fillSets(scratch, CHANGED)
  }
  scatter(scratch)
}

/** Sweeps the planes to and fro, first in direction `dz`, until nothing changes. */
export function settle(scratch: usize, facing: i32, dy: i32, dz: i32): void {
  listSources(scratch, facing)
  if (load<i32>(COST) == WDOCS) forgetPairs(scratch)
  const depth = extentOf(scratch, 2)
  for (let anyImproved = true; anyImproved; dz = -dz) {
    anyImproved = false
    let behind: u64 = 0
    for (let z = dz > 0 ? 0 : depth - 1; <u32>z < <u32>depth; z += dz) {
      const sets = scratch + 8 * z
      let improved: u64 = 0
      if ((behind | load<u64>(sets, PENDING)) != 0) {
        gatherOnce(scratch, z)
        improved = sweepByCost(scratch, z, behind, dy, dz)
      }
      behind = improved | load<u64>(sets, OWING)
      store<u64>(sets, improved, OWING)
      if (improved != 0) anyImproved = true
    }
  }
}

function sweepByCost(scratch: usize, z: i32, behind: u64, dy: i32, dz: i32): u64 {
  const cost = load<i32>(COST)
  if (cost == GRAYMAT) return sweepGraymat(scratch, z, behind, dy, dz)
  return cost == DOCS ? sweepDocs(scratch, z, behind, dy, dz) : sweepWdocs(scratch, z, behind, dy, dz)
}

export function sweepGraymat(scratch: usize, z: i32, behind: u64, dy: i32, dz: i32): u64 {
  return sweepPlane(GRAYMAT, scratch, z, behind, dy, dz)
}

export function sweepDocs(scratch: usize, z: i32, behind: u64, dy: i32, dz: i32): u64 {
  return sweepPlane(DOCS, scratch, z, behind, dy, dz)
}

export function sweepWdocs(scratch: usize, z: i32, behind: u64, dy: i32, dz: i32): u64 {
  return sweepPlane(WDOCS, scratch, z, behind, dy, dz)
}
